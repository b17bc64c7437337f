import { Animate, SmoothScroll } from "cuelight/react";
import type { ReactNode } from "react";
import { Nav } from "../../components/Nav";

// A server component: the adapter's own components are the client boundary.
export default function Layout({ children }: { children: ReactNode }) {
  return (
    <SmoothScroll>
      <Nav />
      <main>{children}</main>
      <Animate as="footer" from={{ opacity: 0, y: 24 }} trigger="onInView">
        Clear skies!
      </Animate>
    </SmoothScroll>
  );
}
