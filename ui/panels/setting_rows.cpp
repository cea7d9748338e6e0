#include "ui/panels/setting_rows.hpp"

#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"

namespace sierpinski {
namespace {

/// The row of one setting. That of a run's setting is for the run being edited.
template <class Target>
class SettingRow : public QObject {
 public:
  SettingRow(Document& document, const Setting<Target>& setting, const Control& control,
             QFormLayout& form)
      : QObject(&form),
        document_(document),
        setting_(setting),
        control_(control),
        form_(form),
        widget_(makeWidget()) {
    setDescription(*widget_, setting.option.c_str(), translated(control.label),
                   translated(control.tip));
    isFlag() || hasButtons() ? form.addRow(widget_) : addRow(form, widget_);
    connect(&document, &Document::changed, this, &SettingRow::refresh);
  }

 private:
  [[nodiscard]] bool isFlag() const { return setting_.valueName.empty(); }

  /// Whether all choices are in sight at once.
  [[nodiscard]] bool hasButtons() const { return control_.group == Control::Group::Style; }

  QWidget* makeButtons() {
    QWidget* row = sideBySide({});
    row->layout()->setSpacing(3);
    for (const Choice& choice : setting_.choices) {
      const QString label = translated(choice.label);
      row->layout()->addWidget(described(makeOption(label, [this, &choice] { set(choice.name); }),
                                         (setting_.option + "-" + choice.name).c_str(), label,
                                         translated(control_.tip)));
    }
    return row;
  }

  QWidget* makeWidget() {
    if (hasButtons()) return makeButtons();
    if (isFlag())
      return makeCheck(translated(control_.label), [this](bool on) { set(nameOf(on)); });
    QStringList labels;
    for (const Choice& choice : setting_.choices) labels << translated(choice.label);
    if (!labels.isEmpty())
      return makeChoice(labels, [this](int index) { set(setting_.choices.at(index).name); });
    auto* entry = new Entry(8, [this](const std::string& text) {
      Target trial = target();
      setting_.read(trial, text);  // What this refuses stays in the field.
      set(text);
    });
    entry->allowSpaces();
    entry->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return entry;
  }

  [[nodiscard]] const Target& target() const {
    if constexpr (std::is_same_v<Target, Run>) {
      return document_.run();
    } else {
      return document_.scene();
    }
  }

  void set(const std::string& text) {
    const auto change = [&](Target& changed) { setting_.read(changed, text); };
    if constexpr (std::is_same_v<Target, Run>) {
      document_.editRun(control_.edit.value(), change);
    } else if (control_.edit) {
      document_.edit(*control_.edit, change);
    } else {
      Scene scene = target();
      change(scene);
      document_.adjust([&](View& view) { view = scene.view; });
    }
  }

  [[nodiscard]] QString obstacle(const std::string& name) const {
    return setting_.check ? obstacleTo([&] { setting_.check(target(), name); }) : QString();
  }

  void refresh() {
    if (setting_.isOffered) {
      const bool offered = setting_.isOffered(target());
      setRowShown(form_, widget_, offered);
      if (!offered) return;
    }
    // A choice without effect leaves the default in force.
    std::string value = setting_.write(target());
    const QString unused = obstacle(value);
    if (!unused.isEmpty() && qobject_cast<Entry*>(widget_) == nullptr)
      value = setting_.write(Target{});
    if (auto* check = qobject_cast<QCheckBox*>(widget_)) {
      check->setChecked(parseChoice<bool>(value));
      setObstacle(*check, obstacle(nameOf(true)));
    } else if (hasButtons()) {
      const auto buttons = widget_->findChildren<QToolButton*>();
      for (int i = 0; i < buttons.size(); ++i) {
        buttons[i]->setChecked(setting_.choices.at(i).name == value);
        setObstacle(*buttons[i], obstacle(setting_.choices.at(i).name));
      }
    } else if (auto* box = qobject_cast<QComboBox*>(widget_)) {
      display(*box, indexOfChoice(setting_.choices, value));
      for (int i = 0; i < box->count(); ++i) {
        const std::string& name = setting_.choices[i].name;
        setObstacle(*box, i, obstacle(name));
        if (setting_.labelOf) box->setItemText(i, translated(setting_.labelOf(target(), name)));
      }
    } else {
      qobject_cast<Entry*>(widget_)->display(value);
      setObstacle(*widget_, unused);
    }
    if (control_.group == Control::Group::Diffusivity)
      setRowShown(form_, widget_, showsLaboratory(document_.scene()));
    if (control_.group == Control::Group::Comparison)
      setRowShown(form_, widget_, document_.scene().runs.size() > 1);
  }

  Document& document_;
  const Setting<Target>& setting_;
  const Control& control_;
  QFormLayout& form_;
  QWidget* widget_;
};

}  // namespace

void addSettingRows(Document& document, Control::Group group, QFormLayout& form) {
  const auto addAll = [&](const auto& settings) {
    for (const auto& setting : settings) {
      if (setting.control && setting.control->group == group)
        new SettingRow(document, setting, *setting.control, form);
    }
  };
  addAll(sceneSettings());
  addAll(runSettings());
}

}  // namespace sierpinski
