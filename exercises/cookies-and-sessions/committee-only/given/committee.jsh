/** A real site would look the name up, and would store only a hash: see the next lesson. */
boolean onCommittee(String name, String password) {
  return password.equals(Map.of("ada", "10:30pm", "priya", "two-trowels").get(name));
}
