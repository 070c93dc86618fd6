package garden;

/** The height is in centimetres. */
public record Plant(String name, int height) {}
