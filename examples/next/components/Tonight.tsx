import type { Star } from "../lib/useStars";

export function Tonight({ stars }: { stars?: Star[] }) {
  return (
    <>
      <section className="hero">
        <h1>Tonight</h1>
        <p>Scroll down, and look up.</p>
      </section>
      <section className="eclipse">
        <div className="moon">
          <div className="shadow" />
        </div>
        <h2>The Moon leaves Earth’s shadow</h2>
      </section>
      <section className="list">
        <h2>The brightest stars</h2>
        <ul>
          {stars?.map(({ name, constellation }) => (
            <li key={name}>
              <b>{name}</b> {constellation}
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
