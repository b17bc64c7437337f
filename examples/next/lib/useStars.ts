import { useEffect, useState } from "react";

export interface Star {
  name: string;
  constellation: string;
}

/** The stars, once they have arrived. */
export function useStars(): Star[] | undefined {
  const [stars, setStars] = useState<Star[]>();

  useEffect(() => {
    if (stars) return;
    let wanted = true;
    fetch("/stars.json")
      .then((response) => response.json())
      .then((fetched) => wanted && setStars(fetched));
    return () => {
      wanted = false;
    };
  }, [stars]);

  return stars;
}
