"use client";

import { useMotion } from "cuelight/react";
import { useRef } from "react";
import { Planets } from "../../../components/Planets";
import { animateHero, animateList } from "../../../lib/animations";

export default function Page() {
  const scope = useRef<HTMLDivElement>(null);

  useMotion(animateHero, { scope });
  useMotion(animateList, { scope });

  return (
    <div ref={scope}>
      <Planets />
    </div>
  );
}
