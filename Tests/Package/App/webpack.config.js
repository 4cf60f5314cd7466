module.exports = {
  mode: "production",
  entry: "./Main.ts",
  resolve: { extensions: [".ts", ".js"] },
  module: { rules: [{ test: /\.ts$/, loader: "ts-loader", options: { transpileOnly: true } }] },
  // So that the statistics list each module that reaches the bundle, and no other.
  optimization: { concatenateModules: false },
  stats: { all: false, errors: true, modules: true, orphanModules: false },
};
