import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A build step that copies a jar's classes into a folder, with a call of {@code Scope.tick()} in
 * their loops.
 *
 * <p>Rings never looks at the clock or at interrupts, and a JVM cannot stop a thread from outside.
 * With these calls a factorisation ends when its problem's time does, on its own thread.
 */
final class AddClockChecks {
  private static final String SCOPE = "org/antiderive/internal/term/Scope";

  /** Calls into these classes cost no more than an operator does. */
  private static final Set<String> ARITHMETIC =
      Set.of("java/lang/Integer", "java/lang/Long", "java/lang/Math");

  private AddClockChecks() {}

  /** Takes the jar and the folder. */
  public static void main(String[] args) throws IOException {
    try (ZipFile jar = new ZipFile(args[0])) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          Path file = Path.of(args[1], entry.getName());
          Files.createDirectories(file.getParent());
          Files.write(file, withChecks(new ClassReader(jar.getInputStream(entry))));
        }
      }
    }
  }

  private static byte[] withChecks(ClassReader original) {
    ClassNode type = new ClassNode();
    original.accept(type, 0);
    type.methods.forEach(method -> addChecks(method.instructions));
    ClassWriter writer = new ClassWriter(0); // the call leaves the stack and its frames as they are
    type.accept(writer);
    return writer.toByteArray();
  }

  /** A loop with no call and no loop inside is one quick pass over an array, and is left alone. */
  private static void addChecks(InsnList code) {
    Map<LabelNode, Integer> workBefore = new HashMap<>();
    int work = 0;
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof LabelNode label) {
        workBefore.put(label, work);
      } else if (instruction instanceof MethodInsnNode call) {
        work += ARITHMETIC.contains(call.owner) ? 0 : 1;
      } else if (instruction instanceof JumpInsnNode jump && workBefore.containsKey(jump.label)) {
        if (work++ > workBefore.get(jump.label)) {
          code.insertBefore(jump, new MethodInsnNode(Opcodes.INVOKESTATIC, SCOPE, "tick", "()V"));
        }
      }
    }
  }
}
