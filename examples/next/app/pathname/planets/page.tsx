export { Planets as default } from "../../../components/Planets";
