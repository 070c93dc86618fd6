// Each character gets a hyphen of its own. Add a + so that a whole run is one match.
function slug(title) {
  return title.toLowerCase().replace(/[^a-z0-9]/g, "-").replace(/^-|-$/g, "");
}
