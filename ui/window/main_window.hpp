#pragma once

#include <QMainWindow>

#include "ui/export/dialog/export_form.hpp"
#include "ui/lessons/gallery.hpp"
#include "ui/view/tool_box.hpp"
#include "ui/window/screenshots.hpp"
#include "ui/window/workspace.hpp"

class QSessionManager;

namespace sierpinski {

class ExportDialog;
class Menus;

/// Holds the work, shows it in a Workspace, and sees that none is lost when it closes.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  MainWindow(Scene scene, Origin origin, Preferences preferences);
  ~MainWindow() override;

  [[nodiscard]] Document& document() { return document_; }
  [[nodiscard]] Player& player() { return player_; }
  [[nodiscard]] ToolBox& tools() { return tools_; }
  [[nodiscard]] Preferences& preferences() { return preferences_; }
  [[nodiscard]] SceneFiles& files() { return files_; }
  [[nodiscard]] Recovery& recovery() { return recovery_; }
  [[nodiscard]] Screenshots& screenshots() { return screenshots_; }
  /// The workspace and its view are made anew when the language changes, so keep no reference to
  /// them.
  [[nodiscard]] Workspace& workspace() { return *workspace_; }
  [[nodiscard]] FractalView& view() { return workspace_->view(); }

  void showExport(ExportForm::Kind kind);
  void showGallery(Gallery::Of contents);

  [[nodiscard]] bool isPresenting() const { return presenting_; }
  void setPresenting(bool presenting);
  /// Changes the window's language. `code` is empty for the system's.
  void setLanguage(const QString& code);

  /// Writes the recovery copies. If there is unsaved work and the session lets it, it then asks the
  /// user whether to log off.
  bool agreesToLogOff(const std::function<bool()>& mayAsk);

 protected:
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  /// Makes anew every part of the window that has words, as a change of language requires.
  void build();
  void connectMessages();
  void restoreGeometryOrFit();
  void applyLanguage();
  void applyPresenting();
  void announceSaved(const QString& file);
  void answerLogOff(QSessionManager& session);
  void rememberLayout();
  void refresh();
  [[nodiscard]] bool isExporting() const;

  enum class Closing { No, Agreed, AfterScreenshots };

  Preferences preferences_;
  Document document_;
  Player player_;
  ToolBox tools_;
  SceneFiles files_;
  Recovery recovery_;
  Screenshots screenshots_;
  Theme openingTheme_;
  Theme theme_;
  bool presenting_ = false;
  bool languageChanged_ = false;
  bool rendererNoted_ = false;
  /// Whether the session is ending. Closing then asks nothing more, and leaves the recovery copies.
  bool loggingOff_ = false;
  Closing closing_ = Closing::No;
  QByteArray windowedGeometry_;

  Workspace* workspace_ = nullptr;
  Menus* menus_ = nullptr;
  ExportDialog* export_ = nullptr;
};

}  // namespace sierpinski
