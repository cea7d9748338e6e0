#pragma once

#include <QDialog>
#include <QElapsedTimer>
#include <QTimer>

#include "core/export/task.hpp"
#include "ui/export/dialog/export_form.hpp"
#include "ui/playback/player.hpp"
#include "ui/render/render_worker.hpp"

class QLabel;
class QProgressBar;

namespace sierpinski {

class MarkedSlider;

/// Exports what the window shows, with a preview. The window stays usable beside it.
class ExportDialog : public QDialog {
  Q_OBJECT

 public:
  ExportDialog(QWidget* parent, Document& document, Player& player, const QString& folder);
  ~ExportDialog() override;

  void present(ExportForm::Kind kind);
  [[nodiscard]] bool isExporting() const { return exporting_; }
  /// Cancels the export if one is running, and else closes the dialog.
  void reject() override;

 signals:
  void exported(const QString& file);

 private:
  void followWindow();
  void drawPreview();
  void showPreview(const QImage& image);
  void confirm();
  void start();
  void showProgress(double done);
  void succeed(const ExportRequest& request, const std::vector<Message>& notes);
  void finish(const QString& outcome, bool failed);
  void tell(const QString& text, bool failed);

  Player& player_;
  ExportForm* form_;
  QLabel* preview_;
  MarkedSlider* previewFrame_;
  QLabel* message_;
  QProgressBar* progress_;
  QPushButton* export_;
  QPushButton* cancel_;
  bool exporting_ = false;
  std::stop_source cancelled_;
  QElapsedTimer sinceStart_;
  ProgressMeter meter_;
  QTimer followDelay_;
  RenderWorker worker_;
};

}  // namespace sierpinski
