#pragma once

#include <QWidget>
#include <optional>

#include "core/export/options.hpp"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;

namespace sierpinski {

class Entry;
class RangeControls;

/// The options of the export dialog. They begin as the window's, and follow it until changed here.
class ExportForm : public QWidget {
  Q_OBJECT

 public:
  enum class Kind {
    Picture,
    Sheet,
    Animation,
    Data,
    Page,
    Course,
    // These go through the values of a sweep.
    SweptSheet,
    SweptFilm,
    SweptPlot,
    SweptPage,
    // These go through the stages of a lesson.
    Slides,
    LessonFilm
  };

  explicit ExportForm(const QString& folder);

  void setKind(Kind kind);
  void setScene(Scene scene, double time);

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] const FormatRow& format() const;

  /// Whether the export has many frames: an animation, a series or a page.
  [[nodiscard]] bool isSequence() const {
    return format().is(FormatRow::Sequence) && kind_ != Kind::Course && !isWholeLesson();
  }
  [[nodiscard]] bool isSwept() const {
    return kind_ >= Kind::SweptSheet && kind_ <= Kind::SweptPage;
  }
  [[nodiscard]] bool isWholeLesson() const { return kind_ >= Kind::Slides; }
  [[nodiscard]] Scene scene() const;
  [[nodiscard]] ExportRequest request() const;
  /// Applies whatever is still being typed. False if any of it is refused.
  bool commit();

 signals:
  void changed();
  /// The user has typed a sweep, which the window's scene is to keep.
  void sweepChosen(const sierpinski::Sweep& sweep);

 private:
  using Use = ExportOption::Use;

  void addFileRows();
  void addSweepRows();
  void addPictureRows();
  void addTimeRows();
  void addOptionRows(std::initializer_list<Use> uses);
  Entry* addEntry(const char* id, const QString& name, const QString& tip,
                  const std::function<void(const std::string&)>& apply);
  void setPath(const QString& path);
  void setFormat(int index);
  /// Names the file after the lesson if it holds all of that, unless the user has given a name.
  void suggestName();
  void refresh();

  Scene scene_;
  double time_ = 0;  // The time of the playhead.
  Kind kind_ = Kind::Picture;
  int format_ = 0;
  QString stem_;       // The file's path without its format's ending.
  QString suggested_;  // The last stem that was offered, and not typed.
  QString ending_;
  // The stem that is not in use: the course's or, while a course is chosen, that of the other
  // kinds.
  QString otherStem_;
  ExportRequest request_;
  // Where the export departs from the window's scene.

  std::optional<Theme> theme_;
  std::optional<bool> overlay_;
  std::optional<std::pair<Range, Interval>> range_;
  std::optional<std::string> caption_;

  std::optional<Curves> curves_;
  std::optional<double> to_;
  std::optional<Spacing> spacing_;

  QFormLayout* form_;
  QComboBox* kindBox_ = nullptr;
  QComboBox* formatBox_ = nullptr;
  Entry* fileEntry_ = nullptr;
  Entry* sweepEntry_ = nullptr;
  QComboBox* curvesBox_ = nullptr;
  std::vector<std::pair<const ExportOption*, Entry*>> options_;
  QLabel* printSize_ = nullptr;
  Entry* captionEntry_ = nullptr;
  QComboBox* backgroundBox_ = nullptr;
  QCheckBox* overlayCheck_ = nullptr;
  RangeControls* rangeControls_ = nullptr;

  Entry* toEntry_ = nullptr;
  QComboBox* spacingBox_ = nullptr;
};

}  // namespace sierpinski
