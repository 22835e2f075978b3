package dev.wayside.testbed.checks;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists what compiled code can rely on in a Java type. */
final class TypeFacts {
    private TypeFacts() {}

    /** The type and its public nested types, with the public members that pass the test. */
    static Stream<Fact> of(Class<?> type, Predicate<Member> included) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return Stream.empty();
        }
        String name = type.getName();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(name, staticWord(type.getModifiers()) + kind(type)));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            facts.add(new Fact(name, "can be extended"));
        }
        supertypes(type)
                .filter(parent -> parent != Object.class && Modifier.isPublic(parent.getModifiers()))
                .forEach(parent -> facts.add(new Fact(name, "is a " + parent.getName())));
        for (Member member : members(type).filter(included).toList()) {
            if (!member.isSynthetic() && isOwn(member, type) && !isObjectMethod(member)) {
                facts.add(new Fact(name, describe(member)));
            }
            if (Modifier.isAbstract(member.getModifiers()) && !isObjectMethod(member)) {
                facts.add(Fact.demand(name, describe(member)));
            }
        }
        return Stream.concat(
                facts.stream(), Arrays.stream(type.getDeclaredClasses()).flatMap(nested -> of(nested, included)));
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return "interface";
        }
        return Modifier.isAbstract(type.getModifiers()) && !type.isEnum() ? "abstract class" : "class";
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    /** With the inherited ones, so that a member may move to a supertype. */
    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Arrays::stream);
    }

    /** What a library's supertype brings is covered by the fact that names that supertype. */
    private static boolean isOwn(Member member, Class<?> type) {
        Class<?> owner = member.getDeclaringClass();
        return owner.getPackageName().equals(type.getPackageName())
                || owner.getName().startsWith("dev.wayside.");
    }

    private static boolean isObjectMethod(Member member) {
        return member instanceof Method method
                && Arrays.stream(Object.class.getMethods())
                        .anyMatch(common -> common.getName().equals(method.getName())
                                && Arrays.equals(common.getParameterTypes(), method.getParameterTypes()));
    }

    private static String describe(Member member) {
        if (member instanceof Constructor<?> constructor) {
            return "constructor " + parametersAndExceptions(constructor);
        }
        String prefix = staticWord(member.getModifiers());
        if (member instanceof Method method) {
            return prefix + "method " + method.getReturnType().getTypeName() + " " + method.getName()
                    + parametersAndExceptions(method);
        }
        return prefix + "field " + ((Field) member).getType().getTypeName() + " " + member.getName();
    }

    private static String parametersAndExceptions(Executable executable) {
        return Arrays.stream(executable.getParameterTypes())
                        .map(Class::getTypeName)
                        .collect(joining(", ", "(", ")"))
                + Arrays.stream(executable.getExceptionTypes())
                        .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                        .map(thrown -> " throws " + thrown.getName())
                        .sorted()
                        .collect(joining());
    }

    private static String staticWord(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }
}
