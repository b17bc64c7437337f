"use client";

import { Motion } from "cuelight";
import { useEffect } from "react";
import { Planets } from "../../../components/Planets";
import { animateHero, animateList } from "../../../lib/animations";

export default function Page() {
  useEffect(() => {
    animateHero();
    animateList();
    return () => {
      Motion.kill("hero");
      Motion.kill("list");
    };
  }, []);

  return <Planets />;
}
