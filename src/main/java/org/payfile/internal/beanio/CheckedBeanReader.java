package org.payfile.internal.beanio;

import java.io.PrintStream;
import java.util.List;
import org.beanio.BeanReader;
import org.beanio.BeanReaderErrorHandler;
import org.beanio.BeanReaderException;
import org.beanio.BeanReaderIOException;
import org.beanio.InvalidRecordException;
import org.beanio.RecordContext;
import org.beanio.internal.parser.BeanReaderImpl;
import org.beanio.internal.parser.ErrorContext;
import org.beanio.internal.parser.Selector;
import org.jspecify.annotations.Nullable;
import org.payfile.InvalidDataException;
import org.payfile.Problem;

/** BeanIO's reader over checked records, with Payfile's errors in BeanIO's exceptions. */
final class CheckedBeanReader implements BeanReader {
  private final BeanSource source;
  private final BeanReaderImpl beans;
  private @Nullable BeanReaderErrorHandler handler;

  /** A good bean that waits until the errors before it have been thrown. */
  private @Nullable Object held;

  CheckedBeanReader(BeanSource source, Selector layout) {
    this.source = source;
    beans = new BeanReaderImpl(source, layout);
  }

  @Override
  public @Nullable Object read() {
    while (true) {
      try {
        return next();
      } catch (BeanReaderIOException e) {
        throw e;
      } catch (BeanReaderException e) {
        handle(e);
      }
    }
  }

  private @Nullable Object next() {
    if (held == null && source.errors.isEmpty()) {
      source.spoilt = false;
      try {
        Object bean = beans.read();
        held = source.spoilt ? null : bean;
        if (bean == null) {
          source.takeErrors();
        }
      } catch (BeanReaderIOException e) {
        throw e;
      } catch (BeanReaderException e) {
        if (source.errors.isEmpty()) {
          source.takeErrors();
        }
        if (source.errors.isEmpty()) {
          throw e;
        }
      }
    }
    if (!source.errors.isEmpty()) {
      throw firstLine(source.errors);
    }
    Object bean = held;
    held = null;
    return bean;
  }

  /** Removes the errors of the first line that has any, and returns them as an exception. */
  private static InvalidRecordException firstLine(List<Problem> errors) {
    Problem first = errors.get(0);
    List<Problem> own = errors.stream().filter(each -> each.line() == first.line()).toList();
    errors.removeIf(each -> each.line() == first.line());
    ErrorContext context = new ErrorContext();
    context.setLineNumber((int) Math.min(first.line(), Integer.MAX_VALUE));
    context.setRecordName(first.record().orElse(null));
    context.setRecordText(first.excerpt().map(Problem.Excerpt::text).orElse(""));
    for (Problem problem : own) {
      problem
          .field()
          .ifPresentOrElse(
              field -> context.addFieldError(field, problem.message()),
              () -> context.addRecordError(problem.message()));
    }
    InvalidDataException cause = new InvalidDataException(own);
    InvalidRecordException thrown = new InvalidRecordException(context, cause.getMessage());
    thrown.initCause(cause);
    return thrown;
  }

  private void handle(BeanReaderException fault) {
    if (handler == null) {
      throw fault;
    }
    try {
      handler.handleError(fault);
    } catch (BeanReaderException e) {
      throw e;
    } catch (Exception e) {
      throw new BeanReaderException("The error handler has failed", e);
    }
  }

  @Override
  public int skip(int count) {
    int skipped = 0;
    while (skipped < count && read() != null) {
      skipped++;
    }
    return skipped;
  }

  @Override
  public String getRecordName() {
    return beans.getRecordName();
  }

  @Override
  public int getLineNumber() {
    return beans.getLineNumber();
  }

  @Override
  public int getRecordCount() {
    return beans.getRecordCount();
  }

  @Override
  public RecordContext getRecordContext(int index) {
    return beans.getRecordContext(index);
  }

  @Override
  public void setErrorHandler(@Nullable BeanReaderErrorHandler errorHandler) {
    handler = errorHandler;
  }

  @Override
  public void close() {
    beans.close();
  }

  @Override
  public void debug() {
    beans.debug();
  }

  @Override
  public void debug(PrintStream out) {
    beans.debug(out);
  }
}
