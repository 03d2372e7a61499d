package org.jssp.plugin.internal.spec.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.ShellWords;

/** Reads a {@code command}, which is one line or a list of words. It returns no word after an error. */
record CommandWords(NodeReader reader) {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[^']*+'");
    private static final Pattern SHELL_OPERATOR = Pattern.compile("(?<=\\s)(\\|\\|?|&&?|;|<|[12&]?>\\S*)(?=\\s|$)");

    List<String> read(YamlNode command) {
        List<String> words = command instanceof YamlNode.Sequence list ? ofList(list) : ofLine(command);

        if (words.stream().anyMatch(word -> word.indexOf('\0') >= 0)) {
            return reader.refuseAll(
                    command, "the command has a NUL character, which no program can be given. Remove it");
        }
        return words;
    }

    private List<String> ofLine(YamlNode command) {
        String line = reader.text(command, "the command").orElse("").replaceAll("(?<=\\s)\\\\(\\s|$)", " ");
        String unquoted = QUOTED.matcher(line).replaceAll("x");
        if (unquoted.contains("\"") || unquoted.contains("'")) {
            String fix = "Close it, or give the command as a list of words";
            return reader.refuseAll(
                    command, "the command " + command.shown() + " has a quote that is not closed. " + fix);
        }
        Matcher operator = SHELL_OPERATOR.matcher(unquoted);
        if (operator.find()) {
            String fault =
                    "the command has '" + operator.group() + "', which only a shell understands, and none is used.";
            String fix = " Put such steps into a script, and name that. To pass it to the program, put it in quotes";
            return reader.refuseAll(command, fault + fix);
        }
        return ShellWords.split(line);
    }

    private List<String> ofList(YamlNode.Sequence list) {
        if (list.items().isEmpty()) {
            return reader.refuseAll(list, "the command is empty. Name a program, as in 'python3 solve.py {instance}'");
        }
        List<String> words = new ArrayList<>();
        for (YamlNode item : list.items()) {
            Optional<String> word = wordOf(item);
            if (word.isEmpty()) {
                String fix = ". Put it in quotes. For a grid, use a placeholder, and give its key a list";
                return reader.refuseAll(item, "a word of the command is " + item.shown() + fix);
            }
            words.add(word.get());
        }
        return words;
    }

    /** YAML takes a placeholder without quotes for a map with one empty key. */
    private static Optional<String> wordOf(YamlNode item) {
        if (item instanceof YamlNode.Mapping map && map.members().size() == 1) {
            String key = map.members().keySet().iterator().next();
            return map.get(key).filter(YamlNode::isEmpty).map(empty -> "{" + key + "}");
        }
        return item instanceof YamlNode.Scalar ? Optional.of(item.text()) : Optional.empty();
    }
}
