package org.earthpressure.cases.internal.kinds;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.earthpressure.Check;
import org.earthpressure.OtherConvention;
import org.earthpressure.Result;
import org.earthpressure.Warning;
import org.earthpressure.internal.ResultKeys;

/**
 * What a case computed.
 *
 * @param results the library's results, the main one first; the summary, verdict, warnings and reports come from them
 * @param keys the kind's own result keys, without {@code passes}, {@code other_conventions} and {@code warnings}; they are made only for JSON
 */
public record Outcome(List<? extends Result> results, Supplier<ResultKeys> keys) {

    public Outcome(List<? extends Result> results, ResultKeys keys) {
        this(results, () -> keys);
    }

    public Outcome(Result result, ResultKeys keys) {
        this(List.of(result), keys);
    }

    /** One result, with its own keys. */
    public static Outcome of(Result result) {
        return new Outcome(List.of(result), () -> new ResultKeys().putAll(result));
    }

    /** With one more result, whose keys stand beside these. */
    public Outcome and(Result more) {
        return new Outcome(
                Stream.concat(results.stream(), Stream.of(more)).toList(),
                () -> keys.get().putAll(more));
    }

    /** With one more result, whose own keys stand under a key. */
    public Outcome and(String key, Result more) {
        return and(key, more, () -> new ResultKeys().putAll(more));
    }

    /** With one more result, whose keys stand under a key of their own. */
    public Outcome and(String key, Result more, Supplier<ResultKeys> its) {
        return new Outcome(
                Stream.concat(results.stream(), Stream.of(more)).toList(),
                () -> keys.get().put(key, its.get()));
    }

    /** The keys with the verdict before them and the doubts after, as every JSON result has them. */
    public ResultKeys keysWithVerdict(List<Warning> warnings) {
        var all = new ResultKeys();
        if (isCheck()) {
            all.put("passes", passes());
        }
        all.putAll(keys.get());
        if (isCheck()) {
            all.put("other_conventions", otherConventions());
        }
        return all.put("warnings", warnings);
    }

    private boolean isCheck() {
        return results.stream().anyMatch(Check.class::isInstance);
    }

    public boolean passes() {
        return results.stream().allMatch(result -> !(result instanceof Check check) || check.passes());
    }

    private List<OtherConvention> otherConventions() {
        return results.stream()
                .flatMap(result -> result instanceof Check check ? check.otherConventions().stream() : Stream.empty())
                .distinct()
                .toList();
    }
}
