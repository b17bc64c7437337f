import { gsap } from "gsap";
import { attempt } from "../../context/attempt";
import { PAINT, schedule } from "../batch";
import { holdStyles, type Ledger } from "./Ledger";
import { paintSparsely } from "./paintSparsely";
import { isStyle } from "./slots";
import { ABSENT, BUILT, DONE, MOVING, Track, VEILED, type Survey } from "./Track";
import { muteTransitions, unmuteTransitions } from "./transitions";

/** More tracks than this in one paint are veiled where they can be, rather than built. */
const CROWD = 50;

const due = new Set<Track>();
const touched = new Set<Ledger>();

/** While it has `tracks`, those of a crowd that finish are put there, and stay on the page until painted again. */
export const lingering: { tracks?: Set<Track> } = {};

export function requestPaint(track: Track): void {
  // Most paints are of a track that is under way, whose form there is no need to think about.
  if (track.form === BUILT && track.phase === MOVING) touched.add(track.ledger!);
  else due.add(track);
  schedule(PAINT, paint);
}

/** Has a target's holders write again, and its transitions come back if no track is left that needs them off. */
export function requestRepaint(ledger: Ledger): void {
  touched.add(ledger);
  schedule(PAINT, paint);
}

/** Takes a track off the page. The target's other tracks show again with the next paint. */
export function releaseTrack(track: Track, restore?: boolean): void {
  if (!track.ledger) return;
  requestRepaint(track.ledger);
  track.release(restore);
  track.neighbours().forEach(requestPaint);
}

/** Gives tracks their wanted form: all reads, then all writes. Of one target's tracks, one changes a round. */
function reform(crowded: boolean): void {
  const changing = new Map<object, Track>();
  const forms: number[] = [];
  // The lowest first, since a track's form depends on what it covers.
  for (const track of [...due].sort((a, b) => a.rank - b.rank)) {
    if (changing.has(track.target)) continue;
    due.delete(track);
    const form = track.wantedForm(crowded);
    const stays =
      form === track.form ||
      (form === ABSENT && track.phase === DONE && track.isOneOfMany && lingering.tracks?.add(track));
    if (!stays) forms[changing.set(track.target, track).size - 1] = form;
    else if (track.ledger) touched.add(track.ledger);
  }
  const tracks = [...changing.values()];
  const surveys = tracks.map((track, index) => forms[index] !== ABSENT && track.survey(forms[index]!));
  // Unveiled for reading, an element would lose its layer and get it back, which costs a layout of its list.
  const isolated = tracks.flatMap((track, index) =>
    track.form === VEILED && forms[index] === BUILT
      ? holdStyles(track.target as Element, { isolation: "isolate" })
      : [],
  );
  tracks.forEach((track, index) => {
    releaseTrack(track);
    if (forms[index] === BUILT) track.uncover(surveys[index] as Survey);
  });
  const resting = surveys.map((survey) => (survey && survey.form === BUILT ? readStyles(survey) : undefined));
  tracks.forEach((track, index) => {
    const survey = surveys[index];
    if (!survey) return;
    attempt(() => track.take(survey, resting[index]));
    touched.add(track.ledger!);
    track.broken = track.form === ABSENT;
    if (track.broken) releaseTrack(track);
    // Only now can it tell whether its end is the resting state.
    else if (track.phase === DONE) due.add(track);
  });
  for (const release of isolated) release();
}

const readStyles = ({ slots, computed }: Survey): string[] | undefined =>
  computed && slots.map((slot) => (isStyle(slot) ? computed.getPropertyValue(slot) : ""));

const isInMotion = ({ phase, playback }: Track): boolean =>
  phase === MOVING && (playback.running || playback.stage.scrubbed);

function paintDue(): void {
  const crowded = due.size > CROWD;
  while (due.size) reform(crowded);
  paintSparsely([...touched], (ledger) => ledger.paint(false));
  const finished: Ledger[] = [];
  for (const ledger of touched) {
    const tracks = ledger.holders.filter((holder) => holder instanceof Track);
    if (tracks.every((track) => track.phase === DONE)) finished.push(ledger);
    // It had its transitions back when it finished, and has set off again.
    else muteTransitions(ledger);
    attempt(() => ledger.paint(!tracks.some(isInMotion)));
  }
  touched.clear();
  unmuteTransitions(finished);
}

function paint(): void {
  // Our tweens are not for the app's own `gsap.context` to collect and revert.
  const appContext = gsap.context() as gsap.Context | undefined;
  if (appContext) appContext.ignore(paintDue);
  else paintDue();
}
