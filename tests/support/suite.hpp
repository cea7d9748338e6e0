#pragma once

#include <QCoreApplication>
#include <QTest>

/// Defines the entry point of the test file `name`.cpp, which runs the Qt Test class `Class`.
#define SIERPINSKI_TEST(name, Class)                \
  int name(int argc, char** argv) {                 \
    const QCoreApplication application(argc, argv); \
    Class suite;                                    \
    return QTest::qExec(&suite, argc, argv);        \
  }
