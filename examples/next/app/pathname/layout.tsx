"use client";

import { Motion } from "cuelight";
import { usePathname } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { Nav } from "../../components/Nav";
import { animateEclipse, animateHero, animateList } from "../../lib/animations";

export default function Layout({ children }: { children: ReactNode }) {
  const pathname = usePathname();

  useEffect(() => Motion.smoothScroll().destroy, []);

  useEffect(() => {
    animateHero();
    if (pathname.endsWith("/planets")) animateList();
    else animateEclipse();
    return () => Motion.killAll();
  }, [pathname]);

  return (
    <>
      <Nav base="/pathname" />
      <main>{children}</main>
    </>
  );
}
