#pragma once

#include <QString>

/// A graphics driver that has passed its trial may still crash later, and takes the program along.
/// That leaves a mark with the driver's name and version, so that the next start draws in software.
/// An updated driver has another version, and gets a new chance.
namespace sierpinski {

/// Sets the folder in which a driver's crash leaves its mark. Until this is called, crashes leave
/// none.
void keepMarksOfCrashesIn(const QString& folder);

bool hasCrashed(const QByteArray& driver);

/// While one of these lasts, a crash of the program is put down to the driver.
class WithinDriver {
 public:
  explicit WithinDriver(const QByteArray& driver);
  Q_DISABLE_COPY_MOVE(WithinDriver)
  ~WithinDriver();
};

}  // namespace sierpinski
