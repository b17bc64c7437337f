const planets = [
  { name: "Mercury", look: "Low in the twilight" },
  { name: "Venus", look: "The brightest" },
  { name: "Mars", look: "Rusty orange" },
  { name: "Jupiter", look: "Steady and cream" },
  { name: "Saturn", look: "Pale gold" },
];

export function Planets() {
  return (
    <>
      <section className="hero">
        <h1>Planets</h1>
        <p>Five of them need no telescope.</p>
      </section>
      <section className="list">
        <h2>What to look for</h2>
        <ul>
          {planets.map(({ name, look }) => (
            <li key={name}>
              <b>{name}</b> {look}
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
