// Under the C locale, WebKit's language is not a valid tag, and uPlot throws as it loads.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, "language", { value: "en" });
}
