// All that each chain method takes: the trigger's own options, and those of every trigger.
import type { TriggerOptions } from "../sdk/defineTrigger";
import type { ClickOptions } from "./onClick";
import type { GestureOptions } from "./onGesture/options";
import type { HoverOptions } from "./onHover";
import type { InViewOptions } from "./onInView/options";
import type { MouseMoveOptions } from "./onMouseMove";
import type { PageExitOptions } from "./onPageExit";
import type { PageLoadOptions } from "./onPageLoad";
import type { ScrollOptions } from "./onScroll/options";
import type { StateOptions } from "./onState";
import type { TimelineOptions } from "./onTimeline";
import type { TimeoutOptions } from "./onTimeout";

export type OnClickOptions = ClickOptions & TriggerOptions;
export type OnGestureOptions = GestureOptions & TriggerOptions;
export type OnHoverOptions = HoverOptions & TriggerOptions;
export type OnInViewOptions = InViewOptions & TriggerOptions;
export type OnMouseMoveOptions = MouseMoveOptions & TriggerOptions;
export type OnPageExitOptions = PageExitOptions & TriggerOptions;
export type OnPageLoadOptions = PageLoadOptions & TriggerOptions;
export type OnScrollOptions = ScrollOptions & TriggerOptions;
export type OnStateOptions = StateOptions & TriggerOptions;
export type OnTimelineOptions = TimelineOptions & TriggerOptions;
export type OnTimeoutOptions = TimeoutOptions & TriggerOptions;
