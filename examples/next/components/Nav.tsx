import Link from "next/link";

export function Nav({ base = "" }: { base?: string }) {
  return (
    <nav>
      <Link href={base || "/"}>Tonight</Link>
      <Link href={`${base}/planets`}>Planets</Link>
    </nav>
  );
}
