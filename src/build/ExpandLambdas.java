import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Gives each of Payfile's lambdas in the command line's jar the class that the JVM would otherwise
 * make when it first runs. A short run meets some 400 of them, and linking those took a quarter of
 * its time, even from a class archive. The library's own jar is left as compiled.
 */
public final class ExpandLambdas {
  private static final String OBJECT = "java/lang/Object";
  private static final Map<Type, Type> WRAPPERS =
      Map.of(
          Type.BOOLEAN_TYPE, Type.getType(Boolean.class),
          Type.CHAR_TYPE, Type.getType(Character.class),
          Type.INT_TYPE, Type.getType(Integer.class),
          Type.LONG_TYPE, Type.getType(Long.class));

  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** The new classes by the host of their nest, which lets them call its private methods. */
  private final Map<String, List<String>> nests = new HashMap<>();

  /** Rewrites the jar that the argument names. */
  public static void main(String[] args) throws IOException {
    new ExpandLambdas().rewrite(Path.of(args[0]));
  }

  private void rewrite(Path jar) throws IOException {
    LocalDateTime time;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      time = zip.entries().nextElement().getTimeLocal();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          files.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    for (String name : List.copyOf(files.keySet())) {
      if (name.startsWith("org/payfile/") && name.endsWith(".class")) {
        ClassWriter out = new ClassWriter(0);
        new ClassReader(files.get(name)).accept(new Expander(out), 0);
        files.put(name, out.toByteArray());
      }
    }
    nests.forEach(this::admit);
    Path draft = Path.of(jar + ".new");
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(time);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
    Files.move(draft, jar, StandardCopyOption.REPLACE_EXISTING);
  }

  private void admit(String host, List<String> members) {
    ClassWriter out = new ClassWriter(0);
    new ClassReader(files.get(host + ".class")).accept(out, 0);
    members.forEach(out::visitNestMember);
    files.put(host + ".class", out.toByteArray());
  }

  /** Replaces each lambda in one class by a call that makes an object of its new class. */
  private final class Expander extends ClassVisitor {
    private String owner;
    private String host;
    private int count;

    Expander(ClassVisitor out) {
      super(Opcodes.ASM9, out);
    }

    @Override
    public void visit(
        int version, int access, String name, String signature, String base, String[] interfaces) {
      owner = name;
      host = name;
      super.visit(version, access, name, signature, base, interfaces);
    }

    @Override
    public void visitNestHost(String name) {
      host = name;
      super.visitNestHost(name);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] thrown) {
      return new MethodVisitor(
          api, super.visitMethod(access, name, descriptor, signature, thrown)) {
        @Override
        public void visitInvokeDynamicInsn(
            String method, String factory, Handle bootstrap, Object... given) {
          String made = owner + "$$Expanded$" + count++;
          byte[] bytes =
              bootstrap.getName().equals("metafactory")
                  ? new Lambda(made, factory, (Handle) given[1])
                      .define(host, method, (Type) given[0], (Type) given[2])
                  : null;
          if (bytes == null || files.putIfAbsent(made + ".class", bytes) != null) {
            super.visitInvokeDynamicInsn(method, factory, bootstrap, given);
            return;
          }
          nests.computeIfAbsent(host, key -> new ArrayList<>()).add(made);
          super.visitMethodInsn(Opcodes.INVOKESTATIC, made, "of", factory, false);
        }
      };
    }
  }

  /** Writes the class of one lambda: a field for each captured value, and a call of its body. */
  private static final class Lambda {
    private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final String name;
    private final String factory;
    private final Type[] captured;
    private final Handle body;

    Lambda(String name, String factory, Handle body) {
      this.name = name;
      this.factory = factory;
      this.body = body;
      captured = Type.getArgumentTypes(factory);
    }

    /** Returns the class, or null for a rare kind of lambda, which is left to the JVM. */
    byte[] define(String host, String method, Type erased, Type actual) {
      String[] interfaces = {Type.getReturnType(factory).getInternalName()};
      out.visit(Opcodes.V17, ACC_FINAL | ACC_SYNTHETIC, name, null, OBJECT, interfaces);
      out.visitNestHost(host);
      writeFactory(writeConstructor());
      return writeCall(method, erased, actual) ? out.toByteArray() : null;
    }

    /** Returns the constructor's descriptor. */
    private String writeConstructor() {
      String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, captured);
      MethodVisitor code = out.visitMethod(ACC_PRIVATE, "<init>", descriptor, null, null);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
      int slot = 1;
      for (int i = 0; i < captured.length; i++) {
        out.visitField(ACC_PRIVATE | ACC_FINAL, "c" + i, captured[i].getDescriptor(), null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        slot = load(code, captured[i], slot);
        code.visitFieldInsn(Opcodes.PUTFIELD, name, "c" + i, captured[i].getDescriptor());
      }
      end(code, Type.VOID_TYPE);
      return descriptor;
    }

    private void writeFactory(String constructor) {
      Type type = Type.getReturnType(factory);
      boolean shared = captured.length == 0;
      MethodVisitor code =
          out.visitMethod(
              ACC_STATIC, shared ? "<clinit>" : "of", shared ? "()V" : factory, null, null);
      code.visitTypeInsn(Opcodes.NEW, name);
      code.visitInsn(Opcodes.DUP);
      int slot = 0;
      for (Type value : captured) {
        slot = load(code, value, slot);
      }
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", constructor, false);
      if (shared) {
        out.visitField(
            ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "ONE", type.getDescriptor(), null, null);
        code.visitFieldInsn(Opcodes.PUTSTATIC, name, "ONE", type.getDescriptor());
        end(code, Type.VOID_TYPE);
        code = out.visitMethod(ACC_STATIC, "of", factory, null, null);
        code.visitFieldInsn(Opcodes.GETSTATIC, name, "ONE", type.getDescriptor());
      }
      end(code, type);
    }

    private boolean writeCall(String method, Type erased, Type actual) {
      int opcode =
          switch (body.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> Opcodes.NOP;
          };
      MethodVisitor code = out.visitMethod(ACC_PUBLIC, method, erased.getDescriptor(), null, null);
      List<Type> wanted = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(body.getDesc())));
      Type result = Type.getReturnType(body.getDesc());
      if (opcode == Opcodes.INVOKESPECIAL) {
        code.visitTypeInsn(Opcodes.NEW, body.getOwner());
        code.visitInsn(Opcodes.DUP);
        result = Type.getObjectType(body.getOwner());
      } else if (opcode != Opcodes.INVOKESTATIC) {
        wanted.add(0, Type.getObjectType(body.getOwner()));
      }
      for (int i = 0; i < captured.length; i++) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, name, "c" + i, captured[i].getDescriptor());
      }
      boolean known = opcode != Opcodes.NOP;
      int slot = 1;
      for (int i = 0; i < erased.getArgumentTypes().length; i++) {
        Type declared = erased.getArgumentTypes()[i];
        Type given = actual.getArgumentTypes()[i];
        slot = load(code, declared, slot);
        known &=
            convert(code, declared, given) && convert(code, given, wanted.get(captured.length + i));
      }
      if (!known) {
        return false;
      }
      code.visitMethodInsn(
          opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
      // A return discards a result that is not wanted.
      Type returned = erased.getReturnType();
      known = returned.equals(Type.VOID_TYPE) || convert(code, result, returned);
      end(code, returned);
      return known;
    }

    /** Casts, boxes or unboxes the value on the stack, or returns false if it needs more. */
    private static boolean convert(MethodVisitor code, Type from, Type to) {
      if (from.equals(to)) {
        return true;
      }
      if (isReference(from) && isReference(to)) {
        if (!to.getInternalName().equals(OBJECT)) {
          code.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
        }
        return true;
      }
      if (from.equals(WRAPPERS.get(to))) {
        String unbox = to.getClassName() + "Value";
        code.visitMethodInsn(
            Opcodes.INVOKEVIRTUAL, from.getInternalName(), unbox, "()" + to, false);
        return true;
      }
      Type wrapper = WRAPPERS.get(from);
      if (wrapper == null || !(to.equals(wrapper) || to.equals(Type.getObjectType(OBJECT)))) {
        return false;
      }
      String box = Type.getMethodDescriptor(wrapper, from);
      code.visitMethodInsn(Opcodes.INVOKESTATIC, wrapper.getInternalName(), "valueOf", box, false);
      return true;
    }

    private static boolean isReference(Type type) {
      return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
    }

    /** Returns the next slot. */
    private static int load(MethodVisitor code, Type type, int slot) {
      code.visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
      return slot + type.getSize();
    }

    private static void end(MethodVisitor code, Type returned) {
      code.visitInsn(returned.getOpcode(Opcodes.IRETURN));
      code.visitMaxs(0, 0);
    }
  }
}
