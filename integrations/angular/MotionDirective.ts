import * as angular from "@angular/core";
import { bindAnimation, type MaybeMotionProps } from "../shared/bindAnimation";
import { whileRendered } from "./whileRendered";

/** Angular's types leave out the keys that only its linker reads. */
type Declared<Declare extends (declaration: never) => unknown> = Parameters<Declare>[0];

/** `[motion]`: animates its element. It starts again only when a value in its config changes. */
export class MotionDirective {
  /** A config, with its `trigger`. */
  readonly motion: angular.InputSignal<MaybeMotionProps> = angular.input.required<MaybeMotionProps>();

  constructor() {
    const { nativeElement } = angular.inject<angular.ElementRef<Element>>(angular.ElementRef);
    const { update, revert } = bindAnimation();
    whileRendered(() => update([nativeElement, this.motion()]), revert);
  }

  // In place of `@Directive({ selector: "[motion]" })`, its partial declarations: the stable form in which
  // libraries are published, and which an app's build links. A test holds them to what Angular's compiler writes.
  static ɵfac = angular.ɵɵngDeclareFactory({
    minVersion: "12.0.0",
    version: "21.2.27",
    ngImport: angular,
    type: MotionDirective,
    deps: [],
    target: angular.ɵɵFactoryTarget.Directive,
  } as Declared<typeof angular.ɵɵngDeclareFactory>) as angular.ɵɵFactoryDeclaration<MotionDirective, never>;

  static ɵdir = angular.ɵɵngDeclareDirective({
    minVersion: "17.1.0",
    version: "21.2.27",
    type: MotionDirective,
    isStandalone: true,
    selector: "[motion]",
    inputs: {
      motion: {
        classPropertyName: "motion",
        publicName: "motion",
        isSignal: true,
        isRequired: true,
        transformFunction: null,
      },
    },
    ngImport: angular,
  } as Declared<typeof angular.ɵɵngDeclareDirective>) as angular.ɵɵDirectiveDeclaration<
    MotionDirective,
    "[motion]",
    never,
    { motion: { alias: "motion"; required: true; isSignal: true } },
    Record<never, never>,
    never,
    never,
    true,
    never
  >;
}
