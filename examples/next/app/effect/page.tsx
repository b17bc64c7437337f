"use client";

import { Motion } from "cuelight";
import { useEffect } from "react";
import { Tonight } from "../../components/Tonight";
import { animateEclipse, animateHero, animateList } from "../../lib/animations";
import { useStars } from "../../lib/useStars";

export default function Page() {
  const stars = useStars();

  useEffect(() => {
    animateHero();
    animateEclipse();
    return () => {
      Motion.kill("hero");
      Motion.kill("eclipse");
    };
  }, []);

  useEffect(() => {
    if (stars) animateList();
    return () => Motion.kill("list");
  }, [stars]);

  return <Tonight stars={stars} />;
}
