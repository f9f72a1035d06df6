// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/settings/listeditors.h"

#include "profile/looks/iconlooks.h"
#include "support/bytes.h"
#include "textures/backdrop/styles.h"
#include "thumbnailer/icons/fileicon.h"
#include "widgets/canvas.h"
#include "widgets/controls.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

#include <ranges>

using namespace Qt::StringLiterals;

namespace Scenery
{

namespace
{

constexpr int generatorSampleSide = 32;

/// The last subject that the generator composes, since a look lists its pure ornaments last. A look without subjects needs no pin.
IconPin sampleOf(const QString &generator, const Settings &settings)
{
    const std::vector<const Grammar::Term *> subjects = IconSource(generator, settings, {}).grammar().subjects();
    for (const Grammar::Term *subject : subjects | std::views::reverse) {
        IconPin pin = {.subject = QString::fromStdString(subject->name)};
        const std::vector<Grammar::TreeNode> tree = IconSource(generator, settings, pin).grow()->tree();
        const auto first = std::ranges::find_if(tree, [](const Grammar::TreeNode &node) { return node.generator != "part"; });
        if (first != tree.end() && generator == QLatin1StringView(first->generator)) {
            return pin;
        }
    }
    return {};
}

}

TextChoiceBox::TextChoiceBox(const QString &accessibleName, const QStringList &names, const QStringList &titles)
{
    for (qsizetype index = 0; index < names.size(); ++index) {
        addItem(titles[index], names[index]);
    }
    setAccessibleName(accessibleName);
    // Without these, KConfigDialogManager takes any combo box for a number.
    setProperty("kcfg_property", QByteArray("name"));
    setProperty("kcfg_propertyNotify", QByteArray(SIGNAL(changed())));
    connect(this, &QComboBox::currentIndexChanged, this, &TextChoiceBox::changed);
}

QString TextChoiceBox::name() const
{
    return currentData().toString();
}

void TextChoiceBox::setName(const QString &name)
{
    if (findData(name) < 0) {
        addItem(i18nc("@item:inlistbox", "%1 (not installed)", name), name);
    }
    setCurrentIndex(findData(name));
}

TextChoiceBox *makeStyleBox()
{
    return new TextChoiceBox(i18n("Style"), backdropStyleNames(), styleTitles());
}

TextChoiceBox *makeIconLookBox()
{
    QStringList ids = {QString()};
    QStringList titles = {i18nc("@item:inlistbox icons", "Those of the look")};
    for (const IconLook &look : iconLooks()) {
        ids.append(look.id);
        titles.append(look.id == doodlesId ? i18nc("@item:inlistbox icons", "Doodles")
                                           : i18nc("@item:inlistbox a title and an id", "%1 (%2)", look.title, look.id));
    }
    return new TextChoiceBox(i18n("Icons"), ids, titles);
}

GeneratorList::GeneratorList()
{
    constexpr int columns = 3;
    // In the order of the default in scenery.kcfg.
    const QList<std::pair<QString, QString>> generators = {
        {u"radial"_s, i18nc("@option:check kind of shape", "Radial")},
        {u"spiral"_s, i18nc("@option:check kind of shape", "Spiral")},
        {u"shape"_s, i18nc("@option:check kind of shape", "Outline")},
        {u"inside"_s, i18nc("@option:check kind of shape", "Nested")},
        {u"path"_s, i18nc("@option:check kind of shape", "Path")},
        {u"scribble"_s, i18nc("@option:check kind of shape", "Scribble")},
        {u"symmetry"_s, i18nc("@option:check kind of shape", "Symmetry")},
        {u"line"_s, i18nc("@option:check kind of shape", "Line")},
        {u"figure"_s, i18nc("@option:check kind of shape", "Figure")},
    };
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(0);
    for (const auto &[name, title] : generators) {
        auto *box = new QCheckBox(title);
        box->setObjectName(name);
        box->setIconSize({generatorSampleSide, generatorSampleSide});
        grid->addWidget(box, m_boxes.size() / columns, m_boxes.size() % columns);
        m_boxes.append(box);
        connect(box, &QCheckBox::clicked, this, [this, box] {
            if (names().isEmpty()) {
                box->setChecked(true);
            }
            Q_EMIT changed();
        });
    }
}

QStringList GeneratorList::names() const
{
    QStringList names;
    for (const QCheckBox *box : m_boxes) {
        if (box->isChecked()) {
            names.append(box->objectName());
        }
    }
    return names;
}

void GeneratorList::setNames(const QStringList &names)
{
    for (QCheckBox *box : std::as_const(m_boxes)) {
        box->setChecked(names.contains(box->objectName()));
    }
    Q_EMIT changed();
}

void GeneratorList::showSamples(const Settings &settings)
{
    Settings shown = Settings::defaults();
    shown.look = settings.look;
    shown.iconLook = settings.iconLook;
    for (QCheckBox *box : std::as_const(m_boxes)) {
        const QString name = box->objectName();
        shown.generators = {name};
        const IconRequest request{qRound(generatorSampleSide * devicePixelRatio()), toneOf(*this).isDark(), false, sampleOf(name, shown)};
        box->setIcon(QPixmap::fromImage(fileIcon(name, shown, request)));
    }
}

FolderList::FolderList()
    : m_list(new QListWidget)
{
    m_list->setObjectName("folders");
    m_list->setAccessibleName(i18n("Folders to leave alone"));
    m_list->setTextElideMode(Qt::ElideMiddle);
    QPushButton *add = makeButton(u"addFolder"_s, "list-add", i18nc("@action:button", "Add Folder…"));
    QPushButton *remove = makeButton(u"removeFolder"_s, "list-remove", i18nc("@action:button", "Remove"));
    remove->setEnabled(false);

    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(m_list, 0, 0, 3, 1);
    grid->addWidget(add, 0, 1);
    grid->addWidget(remove, 1, 1);

    connect(m_list, &QListWidget::currentRowChanged, remove, [remove](int row) { remove->setEnabled(row >= 0); });
    connect(add, &QPushButton::clicked, this, [this] {
        askForFolder(this, i18nc("@title:window", "Choose a Folder to Leave Alone"), [this](const QString &path) {
            setPaths(m_paths.contains(path) ? m_paths : m_paths + QStringList{path});
            m_list->setCurrentRow(m_paths.indexOf(path));
        });
    });
    connect(remove, &QPushButton::clicked, this, [this] {
        QStringList rest = m_paths;
        rest.removeAt(m_list->currentRow());
        setPaths(rest);
    });
}

QStringList FolderList::paths() const
{
    return m_paths;
}

void FolderList::setPaths(const QStringList &paths)
{
    m_paths = paths;
    m_list->setCurrentRow(-1);
    m_list->clear();
    for (const QString &path : paths) {
        m_list->addItem(new QListWidgetItem(QIcon::fromTheme(u"folder"_s), printable(path)));
    }
    Q_EMIT changed();
}

}
