import { shallowRef } from "vue";

export interface Star {
  name: string;
  constellation: string;
}

/** The stars, once they have arrived. */
export function useStars() {
  const stars = shallowRef<Star[]>();
  fetch("/stars.json").then(async (response) => (stars.value = await response.json()));
  return stars;
}
