package yoshin.ui;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** The texts that some source files can put together, with {} for each part that is computed. */
final class SourceTexts extends TreeScanner<Void, Void> {
  private final Set<String> found = new LinkedHashSet<>();

  private SourceTexts() {}

  static Set<String> in(List<Path> files) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (var manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(files));
      SourceTexts texts = new SourceTexts();
      texts.scan(task.parse(), null);
      return texts.found;
    }
  }

  @Override
  public Void visitLiteral(LiteralTree literal, Void unused) {
    found.addAll(forms(literal));
    return null;
  }

  @Override
  public Void visitBinary(BinaryTree sum, Void unused) {
    if (sum.getKind() != Tree.Kind.PLUS) {
      return super.visitBinary(sum, null);
    }
    found.addAll(forms(sum));
    return null;
  }

  private List<String> forms(ExpressionTree part) {
    if (part instanceof LiteralTree literal && literal.getValue() instanceof String text) {
      return List.of(text);
    }
    if (part instanceof ParenthesizedTree inner) {
      return forms(inner.getExpression());
    }
    if (part instanceof ConditionalExpressionTree either) {
      return Stream.concat(
              forms(either.getTrueExpression()).stream(),
              forms(either.getFalseExpression()).stream())
          .distinct()
          .toList();
    }
    if (part instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      List<String> ends = forms(sum.getRightOperand());
      return forms(sum.getLeftOperand()).stream()
          .flatMap(start -> ends.stream().map(end -> (start + end).replace("{}{}", "{}")))
          .distinct()
          .toList();
    }
    if (!(part instanceof LiteralTree)) {
      scan(part, null);
    }
    return List.of("{}");
  }
}
