// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/choose/backdropchooser.h"

#include "app/choose/colorrow.h"
#include "app/choose/texturemap.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/pictures.h"
#include "support/bytes.h"
#include "support/files.h"
#include "thumbnailer/backdrop/recipe.h"
#include "widgets/controls.h"
#include "widgets/samplefolder.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Three columns of items.
constexpr int previewWidth = 340;

/// Without its color, since the map shows each pattern in its own.
BackdropDesign designOf(FolderIdentity folder)
{
    folder.givenColor.reset();
    if (folder.pin) {
        folder.pin->color.reset();
    }
    return backdropRecipe(folder, *currentSettings(), {}).design;
}

}

BackdropChooser::BackdropChooser(const QList<Location> &folders)
    : m_folders(folders)
    , m_first(identifyFolder(folders.first()))
    , m_present(designOf(m_first))
    , m_shapes(m_present.parameters.empty() ? 0 : mapNumberOf(m_present))
    , m_notice(new Notice)
    , m_styles(new QTabBar)
    , m_map(new TextureMap({
          .pointed = [this](const std::optional<BackdropDesign> &design) { preview(design); },
          .picked = [this](const BackdropDesign &design) { finishWith([all = m_folders, pin = pinOf(design)] { pinBackdrop(all, pin); }); },
          .failed = [this](const QString &message) { m_notice->tell(message); },
      }))
    , m_preview(new Canvas(u"preview"_s, i18n("Preview of the backdrop")))
    , m_subfolders(new QCheckBox(i18nc("@option:check", "Apply to subfolders")))
    , m_colors(new ColorRow([this] {
        m_picture.clear();
        preview(std::nullopt);
    }))
    , m_fit(new QComboBox)
    , m_picture(presentChoice(m_first).picture)
    , m_worker([this](const QString &message) { m_notice->tell(message); })
{
    setWindowTitle(folders.size() == 1
                       ? i18nc("@title:window", "Choose Backdrop for “%1”", printable(lastName(m_first.location.path)))
                       : i18ncp("@title:window", "Choose Backdrop for %1 Folder", "Choose Backdrop for %1 Folders", folders.size()));
    m_styles->setObjectName("styles");
    m_styles->setAccessibleName(i18n("Style"));
    m_styles->setExpanding(false);
    m_styles->setDrawBase(false);
    for (const QString &title : styleTitles()) {
        m_styles->addTab(title);
    }
    m_styles->setCurrentIndex(static_cast<int>(m_present.style));
    m_preview->setMinimumWidth(previewWidth);
    m_subfolders->setObjectName("subfolders");
    m_subfolders->setChecked(presentChoice(m_first).subfolders);

    auto *grid = new QGridLayout(this);
    grid->addWidget(m_notice, 0, 0, 1, 2);
    grid->addWidget(m_styles, 1, 0);
    grid->addWidget(new QLabel(i18nc("@label", "Point at the map to preview, and click to choose.")), 1, 1);
    grid->addWidget(m_map, 2, 0, Qt::AlignTop);
    grid->addWidget(m_preview, 2, 1);
    auto *bottom = new QHBoxLayout;
    grid->addLayout(makeOwnRow(), 3, 0, 1, 2);
    grid->addLayout(bottom, 4, 0, 1, 2);
    bottom->addWidget(m_subfolders);
    bottom->addWidget(makeButtons());

    connect(m_styles, &QTabBar::currentChanged, this, &BackdropChooser::loadMap);
    loadMap();
    m_map->setFocus();
}

QLayout *BackdropChooser::makeOwnRow()
{
    const BackdropPin present = presentChoice(m_first);
    m_colors->setColor(present.color);
    QPushButton *browse = makeButton(u"browse"_s, "insert-image", i18nc("@action:button", "Own Picture…"));
    m_fit->setObjectName("fit");
    m_fit->setAccessibleName(i18n("How the picture lies"));
    m_fit->addItems({i18nc("@item:inlistbox a picture", "By Its Size"), i18nc("@item:inlistbox a picture", "Filled"),
                     i18nc("@item:inlistbox a picture", "Tiled")});
    m_fit->setCurrentIndex(static_cast<int>(present.fit));
    connect(m_fit, &QComboBox::currentIndexChanged, this, [this] { preview(std::nullopt); });
    connect(browse, &QPushButton::clicked, this, [this] {
        askForPicture(this, i18nc("@title:window", "Choose a Picture for the Backdrop"),
                      [this](const QString &path) { openPicture(path); });
    });

    auto *row = new QHBoxLayout;
    row->addWidget(m_colors, 1);
    row->addWidget(browse);
    row->addWidget(m_fit);
    return row;
}

QWidget *BackdropChooser::makeButtons()
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    QPushButton *shapes = makeButton(u"otherShapes"_s, "roll", i18nc("@action:button", "Another Map"));
    QPushButton *automatic = makeButton(u"automatic"_s, "edit-reset", i18nc("@action:button", "Back to Automatic"));
    buttons->addButton(shapes, QDialogButtonBox::ActionRole);
    buttons->addButton(automatic, QDialogButtonBox::ActionRole);
    buttons->addButton(makeButton(u"choose"_s, "dialog-ok", i18nc("@action:button", "Choose")), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &BackdropChooser::chooseOwn);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(shapes, &QPushButton::clicked, this, [this] {
        ++m_shapes;
        loadMap();
    });
    connect(automatic, &QPushButton::clicked, this, [this] { finishWith([all = m_folders] { unpinBackdrop(all); }); });
    return buttons;
}

void BackdropChooser::loadMap()
{
    Tone tone = toneOf(*this);
    tone.monochrome = currentSettings()->monochrome;
    auto request = BackdropPreviewRequest::picker(static_cast<BackdropStyle>(m_styles->currentIndex()), tone, devicePixelRatio());
    request.seed = m_shapes;
    // A new pin is made in the look of the settings, whichever the present one has.
    request.look = &lookOf(*currentSettings()).textures;
    m_map->load(request, m_present);
    preview(std::nullopt);
}

void BackdropChooser::preview(const std::optional<BackdropDesign> &design)
{
    FolderIdentity folder = m_first;
    folder.pin = design ? pinOf(*design) : ownPin();
    folder.pinIsInherited = false;
    m_fit->setEnabled(!m_picture.isEmpty());
    Settings settings = *currentSettings();
    settings.backdrops = true;
    m_preview->setPainter(sampleFolder(folder, settings));
}

BackdropPin BackdropChooser::pinOf(const BackdropDesign &design) const
{
    return {.seed = design.seed,
            .style = design.style,
            .parameters = design.parameters,
            .subfolders = m_subfolders->isChecked(),
            .color = m_colors->color()};
}

BackdropPin BackdropChooser::ownPin() const
{
    if (!m_picture.isEmpty()) {
        return {.kind = BackdropPin::Kind::Picture,
                .picture = m_picture,
                .subfolders = m_subfolders->isChecked(),
                .fit = static_cast<BackdropPin::Fit>(m_fit->currentIndex())};
    }
    BackdropPin pin = presentChoice(m_first);
    const bool keepsPin = pin.kind == BackdropPin::Kind::Texture || (pin.kind == BackdropPin::Kind::None && !m_colors->color());
    pin = keepsPin ? pin : BackdropPin{.kind = BackdropPin::Kind::Automatic};
    pin.color = m_colors->color();
    pin.subfolders = m_subfolders->isChecked();
    return pin;
}

void BackdropChooser::openPicture(const QString &path)
{
    m_notice->hide();
    m_worker.start([this, path](const std::stop_token &) {
        return [this, name = storePicture(path)] {
            m_picture = name;
            m_colors->setColor({});
            preview(std::nullopt);
        };
    });
}

void BackdropChooser::chooseOwn()
{
    finishWith([all = m_folders, pin = ownPin(), hadPicture = !presentChoice(m_first).picture.isEmpty()] {
        if (pin.kind == BackdropPin::Kind::Picture) {
            pinBackdrop(all, pin);
        } else if (hadPicture && !pin.color) {
            unpinBackdrop(all);
        } else {
            colorBackdrop(all, pin.color, pin.subfolders);
        }
    });
}

void BackdropChooser::finishWith(const std::function<void()> &change)
{
    m_worker.start([this, change](const std::stop_token &) {
        change();
        return [this] { accept(); };
    });
}

}
