package dev.redgreen.atdd.source.tests.claim;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives an HTTP response and its status one term each, whichever of Spring's clients asked for it. */
public final class Http {
    /** The method that stands for a response's status code. */
    public static final String STATUS = "status";

    /** The method that stands for a value in a JSON body. */
    public static final String JSON_PATH = "jsonPath";

    private static final Set<String> STATUS_TYPES =
            Words.of("HttpStatus HttpStatusCode HttpServletResponse HttpURLConnection");
    private static final Set<String> STATUS_GETTERS =
            Words.of("status getStatus statusCode getStatusCode getStatusCodeValue getRawStatusCode");
    private static final Set<String> WRAPPERS = Words.of("getResponse getMvcResult andReturn returnResult exchange");
    private static final Set<String> VERBS = Words.of("get post put patch delete head options");
    private static final Pattern STATUS_CLASS = Pattern.compile("(?:is|hasStatus)([1-5])xx.*");
    private static final Map<String, Integer> CODES = """
            200 OK, 201 CREATED, 202 ACCEPTED, 204 NO_CONTENT, 206 PARTIAL_CONTENT, 207 MULTI_STATUS
            301 MOVED_PERMANENTLY, 302 FOUND, 303 SEE_OTHER, 304 NOT_MODIFIED, 307 TEMPORARY_REDIRECT, 308 PERMANENT_REDIRECT
            400 BAD_REQUEST, 401 UNAUTHORIZED, 402 PAYMENT_REQUIRED, 403 FORBIDDEN, 404 NOT_FOUND, 405 METHOD_NOT_ALLOWED
            406 NOT_ACCEPTABLE, 408 REQUEST_TIMEOUT, 409 CONFLICT, 410 GONE, 412 PRECONDITION_FAILED, 413 PAYLOAD_TOO_LARGE
            413 CONTENT_TOO_LARGE, 415 UNSUPPORTED_MEDIA_TYPE, 422 UNPROCESSABLE_ENTITY, 422 UNPROCESSABLE_CONTENT, 423 LOCKED
            428 PRECONDITION_REQUIRED, 429 TOO_MANY_REQUESTS
            500 INTERNAL_SERVER_ERROR, 501 NOT_IMPLEMENTED, 502 BAD_GATEWAY, 503 SERVICE_UNAVAILABLE, 504 GATEWAY_TIMEOUT""".lines().flatMap(line -> Stream.of(line.split(", "))).collect(
            Collectors.toMap(row -> row.substring(4).replace("_", ""), row -> Integer.valueOf(row.substring(0, 3))));

    private Http() {}

    static boolean isStatusType(String type) {
        return STATUS_TYPES.contains(type);
    }

    /** The number for a name such as {@code NOT_FOUND}, {@code SC_NOT_FOUND} or {@code isNotFound}. */
    public static Optional<Term> code(String name) {
        String words = name.replaceAll("^(is|hasStatus|SC_|HTTP_)|_", "").toUpperCase(Locale.ROOT);
        return Optional.ofNullable(CODES.get(words)).map(Term::number);
    }

    /** The condition for a name such as {@code is2xxSuccessful}. */
    public static Optional<Term> isInClass(Term status, String name) {
        Matcher digit = STATUS_CLASS.matcher(name);
        if (!digit.matches()) {
            return Optional.empty();
        }
        long lowest = Long.parseLong(digit.group(1)) * 100;
        return Optional.of(Operators.binary(
                "&&",
                Operators.binary(">=", status, Term.number(lowest)),
                Operators.binary("<", status, Term.number(lowest + 100))));
    }

    /** The one spelling of a subject such as {@code response.getStatusCode().value()}, if it is compared with a status code. */
    static Optional<Term> status(Term subject, Term expected) {
        Term getter = subject.is(Term.Kind.METHOD, "value") ? subject.part(0) : subject;
        return getter.is(Term.Kind.METHOD)
                        && getter.arity() == 1
                        && STATUS_GETTERS.contains(getter.name())
                        && expected.isValue()
                        && expected.resolved().name().matches("[1-6]\\d\\d")
                ? Optional.of(response(getter.part(0)).call(STATUS))
                : Optional.empty();
    }

    /** Spells {@code client.get().uri("/cart").exchange()} as MockMvc does: {@code client.perform(get("/cart"))}. */
    public static Term response(Term written) {
        if (written.is(Term.Kind.METHOD) && written.arity() == 1 && WRAPPERS.contains(written.name())) {
            return response(written.part(0));
        }
        if (written.is(Term.Kind.METHOD, "perform")) {
            return client(written.part(0)).call("perform", written.part(1));
        }
        for (Term link = written; link.is(Term.Kind.METHOD); link = link.part(0)) {
            Term verb = link.part(0);
            if (link.name().equals("uri") && verb.is(Term.Kind.METHOD) && VERBS.contains(verb.name())) {
                Term request = Term.function("", verb.name(), link.arguments());
                return client(verb.part(0)).call("perform", written.replace(link, request));
            }
        }
        return written;
    }

    private static Term client(Term client) {
        if (client.is(Term.Kind.FUNCTION, "MockMvcTester.create")) {
            return client.part(0);
        }
        return client.is(Term.Kind.SYMBOL, "MockMvcTester") ? Term.injected("MockMvc", client.toString()) : client;
    }
}
