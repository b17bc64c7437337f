"use client";

import { useEffect } from "react";
import { Tonight } from "../../components/Tonight";
import { animateList } from "../../lib/animations";
import { useStars } from "../../lib/useStars";

export default function Page() {
  const stars = useStars();

  // The layout's `killAll` takes this one away too.
  useEffect(() => {
    if (stars) animateList();
  }, [stars]);

  return <Tonight stars={stars} />;
}
