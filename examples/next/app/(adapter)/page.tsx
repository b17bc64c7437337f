"use client";

import { useMotion } from "cuelight/react";
import { useRef } from "react";
import { Tonight } from "../../components/Tonight";
import { animateEclipse, animateHero, animateList } from "../../lib/animations";
import { useStars } from "../../lib/useStars";

export default function Page() {
  const scope = useRef<HTMLDivElement>(null);
  const stars = useStars();

  useMotion(animateHero, { scope });
  useMotion(animateEclipse, { scope });
  useMotion(() => stars && animateList(), { scope, deps: [stars] });

  return (
    <div ref={scope}>
      <Tonight stars={stars} />
    </div>
  );
}
