// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/settings/settingsform.h"

#include "plugin/settings/choicestab.h"
#include "plugin/settings/listeditors.h"
#include "widgets/controls.h"
#include "widgets/lookchooser.h"
#include "widgets/samplefolder.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>
#include <QSpinBox>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Two rows of items.
constexpr QSize leastPreview(560, 204);

constexpr const char *lockedProperty = "locked";

QFormLayout *makeForm(QWidget *tab)
{
    auto *form = new QFormLayout(tab);
    form->setFormAlignment(Qt::AlignHCenter | Qt::AlignTop);
    form->setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
    return form;
}

/// Has the controls be enabled only while @p box is checked.
void makeDependent(const QWidgetList &controls, QCheckBox *box)
{
    box->setChecked(true);
    QObject::connect(box, &QCheckBox::toggled, box, [controls, box](bool on) {
        for (QWidget *control : controls) {
            if (control != box) {
                control->setEnabled(on && !control->property(lockedProperty).toBool());
            }
        }
    });
}

QWidgetList controlsOf(const QWidget *tab)
{
    return tab->findChildren<QWidget *>(Qt::FindDirectChildrenOnly);
}

}

SettingsForm::SettingsForm(Notice *notice)
    : m_preview(new Canvas(u"preview"_s, i18n("Preview of a sample folder")))
    , m_looks(new LookChooser)
{
    m_preview->setMinimumSize(leastPreview);
    auto *tabs = new QTabWidget;
    tabs->setObjectName("tabs");
    tabs->setAccessibleName(i18n("Groups of settings"));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(tabs);
    layout->addWidget(m_preview, 1);
    tabs->addTab(makeLookTab(), i18nc("@title:tab", "Look"));
    tabs->addTab(makeIconsTab(), i18nc("@title:tab", "Icons"));
    tabs->addTab(makeBackdropsTab(), i18nc("@title:tab", "Backdrops"));
    tabs->addTab(makeProgramsTab(), i18nc("@title:tab", "Programs"));
    auto *choices = new ChoicesTab(notice);
    tabs->addTab(choices, i18nc("@title:tab", "Your Choices"));
    tabs->addTab(makeFoldersTab(), i18nc("@title:tab", "Exceptions"));
    // The list needs the room, and has pictures of its own.
    connect(tabs, &QTabWidget::currentChanged, this, [=, this] { m_preview->setVisible(tabs->currentWidget() != choices); });

    for (const QSlider *slider : findChildren<QSlider *>()) {
        connect(slider, &QSlider::valueChanged, this, &SettingsForm::updatePreview);
    }
    for (const QCheckBox *box : findChildren<QCheckBox *>()) {
        connect(box, &QCheckBox::toggled, this, &SettingsForm::updatePreview);
    }
    for (const QComboBox *box : findChildren<QComboBox *>()) {
        connect(box, &QComboBox::currentIndexChanged, this, &SettingsForm::updatePreview);
    }
}

void SettingsForm::lock(const QString &key)
{
    if (auto *control = findChild<QWidget *>("kcfg_"_L1 + key)) {
        control->setProperty(lockedProperty, true);
        control->setEnabled(false);
    }
}

QWidget *SettingsForm::makeLookTab()
{
    auto *tab = new QWidget;
    auto *layout = new QVBoxLayout(tab);
    m_looks->setObjectName("kcfg_look");
    connect(m_looks, &LookChooser::changed, this, &SettingsForm::updatePreview);
    layout->addWidget(m_looks, 1);
    auto *note = new QLabel(i18nc("@info", "Another look changes every icon and backdrop, except those that you chose yourself."));
    note->setWordWrap(true);
    note->setAlignment(Qt::AlignHCenter);
    layout->addWidget(note);
    return tab;
}

QWidget *SettingsForm::makeIconsTab()
{
    auto *tab = new QWidget;
    QFormLayout *form = makeForm(tab);
    QCheckBox *icons = addCheckBox(form, u"kcfg_icons"_s, {}, i18nc("@option:check", "Give every file an icon of its own"));
    TextChoiceBox *iconLook = makeIconLookBox();
    iconLook->setObjectName("kcfg_iconLook");
    form->addRow(i18nc("@label:listbox", "Icons:"), iconLook);
    QSlider *depth = addSlider(form, u"kcfg_depth"_s, i18nc("@label:slider", "Detail:"), numberText);
    depth->setPageStep(1);
    depth->setTickPosition(QSlider::TicksBelow);
    depth->setToolTip(i18nc("@info:tooltip", "How many levels of shapes within shapes an icon shows"));
    addSlider(form, u"kcfg_mutation"_s, i18nc("@label:slider", "Variation:"), percentText)
        ->setToolTip(i18nc("@info:tooltip", "How far the icons of related names differ"));
    addSlider(form, u"kcfg_saturation"_s, i18nc("@label:slider", "Saturation:"), percentText)
        ->setToolTip(i18nc("@info:tooltip", "How colorful icons are. Look 1 ignores it."));
    auto *generators = new GeneratorList;
    generators->setObjectName("kcfg_generators");
    form->addRow(i18nc("@label", "Shapes:"), generators);
    addCheckBox(form, u"kcfg_ink"_s, i18nc("@label", "Appearance:"), i18nc("@option:check", "Draw in ink alone, without color"));
    addCheckBox(form, u"kcfg_faces"_s, {}, i18nc("@option:check", "Let a few icons have a face"))
        ->setToolTip(i18nc("@info:tooltip", "Look 1 always has its faces"));
    addCheckBox(form, u"kcfg_typeMark"_s, {}, i18nc("@option:check", "Show the file’s type in a corner"));
    makeDependent(controlsOf(tab), icons);
    return tab;
}

QWidget *SettingsForm::makeBackdropsTab()
{
    auto *tab = new QWidget;
    QFormLayout *form = makeForm(tab);
    QCheckBox *backdrops = addCheckBox(form, u"kcfg_backdrops"_s, {}, i18nc("@option:check", "Give every folder a backdrop of its own"));
    TextChoiceBox *style = makeStyleBox();
    style->setObjectName("kcfg_style");
    form->addRow(i18nc("@label:listbox", "Style:"), style);
    addSlider(form, u"kcfg_strength"_s, i18nc("@label:slider", "Strength:"), percentText)
        ->setToolTip(i18nc("@info:tooltip", "Above the middle, labels can be harder to read"));
    addSlider(form, u"kcfg_scale"_s, i18nc("@label:slider", "Pattern size:"), percentText)->setSingleStep(5);
    addCheckBox(form, u"kcfg_monochrome"_s, i18nc("@label", "Appearance:"), i18nc("@option:check", "Use texture alone, without color"));
    addComboBox(form, u"kcfg_renderer"_s, i18nc("@label:listbox", "Draw with:"),
                {i18nc("@item:inlistbox draw with", "Automatic"), i18nc("@item:inlistbox draw with", "Graphics card"),
                 i18nc("@item:inlistbox draw with", "Processor")});
    auto *cache = new QSpinBox;
    cache->setObjectName("kcfg_cacheSize");
    cache->setSuffix(i18nc("@item:valuesuffix", " MiB"));
    form->addRow(i18nc("@label:spinbox", "Cache size:"), cache);
    makeDependent(controlsOf(tab), backdrops);
    return tab;
}

QWidget *SettingsForm::makeProgramsTab()
{
    auto *tab = new QWidget;
    QFormLayout *form = makeForm(tab);
    addCheckBox(form, u"kcfg_fullIcons"_s, i18nc("@label", "Dolphin:"),
                i18nc("@option:check", "Show a full icon wherever there is no preview"))
        ->setToolTip(i18nc("@info:tooltip", "Otherwise office files, music, empty files and remote files keep the theme’s icon"));
    addCheckBox(form, u"kcfg_signs"_s, {}, i18nc("@option:check", "Show folders’ icons on tabs, panels and menus"))
        ->setToolTip(i18nc("@info:tooltip", "Also in the location bar, and as the window’s icon"));
    addComboBox(form, u"kcfg_pages"_s, i18nc("@label:listbox", "Pages:"),
                {i18nc("@item:inlistbox pages", "Preview on the name’s own paper"), i18nc("@item:inlistbox pages", "Plain preview"),
                 i18nc("@item:inlistbox pages", "Icon in place of the preview")})
        ->setToolTip(i18nc("@info:tooltip", "How PDFs and other documents with a preview are shown"));
    addComboBox(form, u"kcfg_badges"_s, i18nc("@label:listbox", "Badges:"),
                {i18nc("@item:inlistbox badges", "Except on photos and videos"),
                 i18nc("@item:inlistbox badges", "On photos and videos too"), i18nc("@item:inlistbox badges", "Never")})
        ->setToolTip(i18nc("@info:tooltip", "A badge is a small icon in the corner of an item that keeps its usual picture"));

    const int gap = tab->fontMetrics().height();
    form->addItem(new QSpacerItem(0, gap));
    addCheckBox(form, u"kcfg_editor"_s, i18nc("@label", "Kate:"), i18nc("@option:check", "Show each document’s icon"));
    makeDependent(controlsOf(tab), findChild<QCheckBox *>("kcfg_icons"));

    form->addItem(new QSpacerItem(0, gap));
    addCheckBox(form, u"kcfg_dialogs"_s, i18nc("@label", "Open and Save:"),
                i18nc("@option:check", "Show icons and backdrops, from the next login"))
        ->setToolTip(i18nc("@info:tooltip", "This loads Scenery into each program that opens KDE’s file dialog"));

    form->addItem(new QSpacerItem(0, gap));
    addHookBox(form, i18nc("@label", "Terminal:"), i18nc("@option:check", "Have the shell tell Scenery its folder"));
    QCheckBox *terminal = addCheckBox(form, u"kcfg_terminal"_s, {}, i18nc("@option:check", "Give each tab the icon of its folder"));
    QCheckBox *color =
        addCheckBox(form, u"kcfg_terminalColor"_s, {}, i18nc("@option:check", "Also color the tab, over your profiles’ colors"));
    color->setToolTip(i18nc("@info:tooltip", "Konsole then ignores the tab colors of its profiles, such as a red one for a server"));
    makeDependent({color, addCheckBox(form, u"kcfg_terminalTint"_s, {}, i18nc("@option:check", "Also tint the background"))}, terminal);
    return tab;
}

QWidget *SettingsForm::makeFoldersTab()
{
    auto *tab = new QWidget;
    auto *layout = new QVBoxLayout(tab);
    layout->addWidget(new QLabel(i18nc("@label", "Leave these folders alone, with everything in them:")));
    auto *folders = new FolderList;
    folders->setObjectName("kcfg_excluded");
    layout->addWidget(folders);

    return tab;
}

Settings SettingsForm::shownSettings() const
{
    const auto checked = [this](const char *name) { return findChild<QCheckBox *>(name)->isChecked(); };
    const auto value = [this](const char *name) { return findChild<QSlider *>(name)->value(); };
    const auto choice = [this](const char *name) { return findChild<QComboBox *>(name)->currentIndex(); };
    Settings settings = *currentSettings();
    settings.look = m_looks->look();
    settings.icons = checked("kcfg_icons");
    settings.iconLook = findChild<TextChoiceBox *>("kcfg_iconLook")->name();
    settings.depth = value("kcfg_depth");
    settings.generators = findChild<GeneratorList *>()->names();
    settings.ink = checked("kcfg_ink");
    settings.mutation = value("kcfg_mutation");
    settings.saturation = value("kcfg_saturation");
    settings.faces = checked("kcfg_faces");
    settings.typeMark = checked("kcfg_typeMark");
    settings.badges = static_cast<Settings::Badges>(choice("kcfg_badges"));
    settings.fullIcons = checked("kcfg_fullIcons");
    settings.pages = static_cast<Settings::Pages>(choice("kcfg_pages"));
    settings.backdrops = checked("kcfg_backdrops");
    settings.style = static_cast<BackdropStyle>(choice("kcfg_style"));
    settings.strength = value("kcfg_strength");
    settings.scale = value("kcfg_scale");
    settings.monochrome = checked("kcfg_monochrome");
    return settings;
}

void SettingsForm::updatePreview()
{
    // The list is empty while the controls are being filled.
    if (const Settings settings = shownSettings(); !settings.generators.isEmpty()) {
        const FolderIdentity folder = sampleIdentity(i18nc("sample folder name", "Projects"));
        m_preview->setPainter(sampleFolder(folder, settings));
        findChild<GeneratorList *>()->showSamples(settings);
        m_looks->showSamples(std::bind_front(sampleLook, folder, settings));
    }
}

}
