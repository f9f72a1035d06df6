// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/choose/backdropchooser.h"

#include "app/choose/texturemap.h"
#include "profile/store/folderpins.h"
#include "support/bytes.h"
#include "support/files.h"
#include "thumbnailer/backdrop/recipe.h"
#include "widgets/controls.h"
#include "widgets/samplefolder.h"

#include <KLocalizedString>
#include <QCheckBox>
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

}

BackdropChooser::BackdropChooser(const QList<Location> &folders)
    : m_folders(folders)
    , m_first(identifyFolder(folders.first()))
    , m_present(backdropRecipe(m_first, *currentSettings(), {}).design)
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
    grid->addLayout(bottom, 3, 0, 1, 2);
    bottom->addWidget(m_subfolders);
    bottom->addWidget(makeButtons());

    connect(m_styles, &QTabBar::currentChanged, this, &BackdropChooser::loadMap);
    loadMap();
    m_map->setFocus();
}

QWidget *BackdropChooser::makeButtons()
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    QPushButton *shapes = makeButton(u"otherShapes"_s, "roll", i18nc("@action:button", "Another Map"));
    QPushButton *automatic = makeButton(u"automatic"_s, "edit-reset", i18nc("@action:button", "Back to Automatic"));
    buttons->addButton(shapes, QDialogButtonBox::ActionRole);
    buttons->addButton(automatic, QDialogButtonBox::ActionRole);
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
    if (design) {
        folder.pin = pinOf(*design);
    }
    Settings settings = *currentSettings();
    settings.backdrops = true;
    m_preview->setPainter(sampleFolder(folder, settings));
}

BackdropPin BackdropChooser::pinOf(const BackdropDesign &design) const
{
    return {.seed = design.seed, .style = design.style, .parameters = design.parameters, .subfolders = m_subfolders->isChecked()};
}

void BackdropChooser::finishWith(const std::function<void()> &change)
{
    m_worker.start([this, change](const std::stop_token &) {
        change();
        return [this] { accept(); };
    });
}

}
