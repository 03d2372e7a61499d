package org.jssp.plugin.internal.yaml;

/** An error or a doubt, and where it lies. */
public record Problem(Place place, String message) {
    @Override
    public String toString() {
        return place + ": " + message;
    }

    /** Names the file without its folder, as a report must be the same on every machine. */
    public String withoutFolder() {
        String name = place.file().replaceFirst("(?s).*[/\\\\]", "");
        return new Problem(new Place(name, place.line(), place.column()), message).toString();
    }
}
