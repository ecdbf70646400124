package dev.bandlot.release;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A library's API as lines of text, each of which a program may rely on. Inherited members count as the class's own, so
 * a method may move up to a supertype. Unlike a comparison of jars, this needs no earlier release to be at hand.
 */
final class LibraryApi {

    private static final String IMPLEMENTERS_WRITE = " is implemented by writing ";

    private LibraryApi() {}

    static List<Class<?>> publicClasses() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.bandlot").stream()
                        .filter(type ->
                                type.getPackageName().matches("dev\\.bandlot\\.(auction|interference|mechanism)")
                                        || type.getName().equals("dev.bandlot.formats.AuctionJson"))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(LibraryApi::isReachable)
                        .toList();
    }

    static SortedSet<String> describe(Collection<Class<?>> types) {
        SortedSet<String> lines = new TreeSet<>();
        types.forEach(type ->
                facts(type).forEach(fact -> lines.add((type.getName() + fact).replace("dev.bandlot.", ""))));
        return lines;
    }

    private static boolean isReachable(Class<?> type) {
        return isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    private static Stream<String> facts(Class<?> type) {
        return Stream.of(
                        Stream.of(type.isInterface() ? " is an interface" : " is a class"),
                        supertypes(type).filter(LibraryApi::isReachable).map(above -> " is a " + above.getName()),
                        duties(type),
                        Stream.of(type.getDeclaredConstructors())
                                .filter(made -> isPublic(made.getModifiers()) || isProtected(made.getModifiers()))
                                .map(made -> " has new" + parameters(made)),
                        Stream.of(type.getFields())
                                .map(field -> " has " + (isStatic(field.getModifiers()) ? "static " : "")
                                        + field.getGenericType().getTypeName() + " " + field.getName()),
                        ownMethods(type).map(method -> " has " + signature(method)))
                .flatMap(facts -> facts);
    }

    /** One line for all abstract methods, so that a further one, which would break an implementer, changes it. */
    private static Stream<String> duties(Class<?> type) {
        if (isFinal(type.getModifiers()) || type.isSealed() || type.isEnum()) {
            return Stream.empty();
        }
        return Stream.of(IMPLEMENTERS_WRITE
                + ownMethods(type)
                        .filter(method -> isAbstract(method.getModifiers()))
                        .map(LibraryApi::signature)
                        .sorted()
                        .toList());
    }

    private static Stream<Method> ownMethods(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> !method.getDeclaringClass().getName().startsWith("java."))
                .filter(method -> !List.of("equals", "hashCode", "toString").contains(method.getName()));
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.<Class<?>>of(type.getInterfaces()))
                .filter(above -> above != Object.class)
                .flatMap(above -> Stream.concat(Stream.of(above), supertypes(above)));
    }

    private static String signature(Method method) {
        return (isStatic(method.getModifiers()) ? "static " : "")
                + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method);
    }

    private static String parameters(Executable code) {
        return Stream.of(code.getGenericParameterTypes()).map(Type::getTypeName).collect(joining(", ", "(", ")"))
                + Stream.of(code.getExceptionTypes())
                        .map(thrown -> " throws " + thrown.getName())
                        .collect(joining());
    }
}
