// The program inside a study's file.
import { render } from "preact";
import "../../shell/base.css";
import { type Study, STUDY_ELEMENT } from "../study.js";
import "./participant.css";
import { Register } from "./register.js";
import { Session } from "./session.js";

const study = JSON.parse(document.getElementById(STUDY_ELEMENT)!.textContent) as Study;
document.title = study.title;
const register = new Register(study.id, () => localStorage);
addEventListener("beforeunload", (event) => register.hasUnkept && event.preventDefault());
render(
  <Session study={study} register={register} />,
  document.body.appendChild(document.createElement("div")),
);
