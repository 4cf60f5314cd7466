module.exports = require("./Launched").CloseAll;
