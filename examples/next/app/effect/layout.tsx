"use client";

import { Motion } from "cuelight";
import { useEffect, type ReactNode } from "react";
import { Nav } from "../../components/Nav";

export default function Layout({ children }: { children: ReactNode }) {
  useEffect(() => Motion.smoothScroll().destroy, []);

  return (
    <>
      <Nav base="/effect" />
      <main>{children}</main>
    </>
  );
}
