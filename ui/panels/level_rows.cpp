#include "ui/panels/level_rows.hpp"

#include <QCoreApplication>
#include <QFormLayout>
#include <QLabel>

#include "core/domain/materials.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/marked_slider.hpp"

namespace sierpinski {
namespace {

struct LevelText {
  Q_DECLARE_TR_FUNCTIONS(LevelRows)
};

}  // namespace

void addLevelRows(Document& document, QFormLayout& form) {
  auto* slider = described(new MarkedSlider, "level", LevelText::tr("Level m"),
                           LevelText::tr("How many times the shape is cut into smaller cells."));
  slider->setPageStep(1);
  QObject::connect(slider, &QSlider::valueChanged, slider, [&document, slider](int level) {
    document.editRun(
        Message::tr("Change the level"), [&](Run& run) { setLevel(run, level); },
        slider->continuesDrag() ? Document::Merge::WithLast : Document::Merge::No);
  });
  QLabel* number = plainLabel();
  number->setMinimumWidth(number->fontMetrics().horizontalAdvance("24 "));
  number->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  addRow(form, slider, sideBySide({slider, number}));

  QLabel* cells = plainLabel();
  cells->setForegroundRole(QPalette::PlaceholderText);
  form.addRow(QString(), cells);

  QObject::connect(&document, &Document::changed, slider, [=, &document] {
    const Problem& problem = document.run().problem;
    const QSignalBlocker quiet(slider);
    slider->setRange(1, deepestLevel(problem));
    slider->setValue(problem.domain.level());
    number->setNum(problem.domain.level());
    const std::size_t removed = problem.domain.cells() - remainingCells(problem.domain).size();
    cells->setText(
        (problem.method == Method::FiniteVolumes ? LevelText::tr("%1 cells")
                                                 : LevelText::tr("%1 vertices"))
            .arg(Labels::count(static_cast<std::int64_t>(problem.unknowns() - removed))));
  });
}

}  // namespace sierpinski
