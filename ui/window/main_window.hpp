#pragma once

#include <QMainWindow>
#include <QPointer>

#include "ui/document/preferences.hpp"
#include "ui/document/recovery.hpp"
#include "ui/export/export_form.hpp"
#include "ui/window/scene_files.hpp"

class QSplitter;

namespace sierpinski {

class ExportDialog;
class FractalView;
class Notice;
class RecoveryNotice;
class Screenshots;
class SideBar;
class TouchTools;
class Transport;

/// Puts the parts of the window together, and decides which of them are in sight.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  MainWindow(Scene scene, Origin origin, Preferences preferences);
  ~MainWindow() override;

  [[nodiscard]] Document& document() { return document_; }
  [[nodiscard]] Player& player() { return player_; }
  [[nodiscard]] Preferences& preferences() { return preferences_; }
  [[nodiscard]] SceneFiles& files() { return files_; }
  [[nodiscard]] FractalView& view() { return *view_; }
  [[nodiscard]] TouchTools& tools() { return *tools_; }
  [[nodiscard]] Screenshots& screenshots() { return *screenshots_; }

  void showExport(ExportForm::Kind kind);
  void showGallery();

  [[nodiscard]] bool isPresenting() const { return presenting_; }
  void setPresenting(bool presenting);
  [[nodiscard]] bool showsPlots() const;
  void setPlotsShown(bool shown);

 protected:
  bool event(QEvent* event) override;
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  void buildLayout();
  void connectMessages();
  void restoreLayout();
  void announceSaved(const QString& file);
  void refresh();

  Preferences preferences_;
  Document document_;
  Player player_;
  SceneFiles files_;
  Recovery recovery_;
  Theme theme_ = Theme::Dark;
  bool presenting_ = false;
  bool plotsInPresentation_ = false;
  bool mayClose_ = false;
  QByteArray windowedGeometry_;
  QPointer<QWidget> tabbedTo_;

  FractalView* view_ = nullptr;
  TouchTools* tools_ = nullptr;
  Screenshots* screenshots_ = nullptr;
  SideBar* sideBar_ = nullptr;
  Transport* transport_ = nullptr;
  Notice* complaint_ = nullptr;
  RecoveryNotice* recovered_ = nullptr;
  QWidget* lesson_ = nullptr;
  QWidget* plots_ = nullptr;
  QSplitter* splitter_ = nullptr;
  ExportDialog* export_ = nullptr;
};

}  // namespace sierpinski
