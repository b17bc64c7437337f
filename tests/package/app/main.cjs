const { Motion } = require("cuelight");
const { animate } = require("./animate.js");

animate(Motion);
