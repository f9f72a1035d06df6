// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/views/modeldecorator.h"

#include "hosting/host.h"
#include "profile/activation/previewers.h"
#include "support/pixmapiconengine.h"
#include "thumbnailer/icons/iconnames.h"

#include <KDirLister>
#include <KDirModel>
#include <KFilePreviewGenerator>
#include <KIO/Paste>
#include <KIconUtils>
#include <KUrlMimeData>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// By this name an icon of ours is known, also after its item has been renamed.
constexpr auto ownIconName = "scenery-decoration"_L1;

/// In the middle of a square, since an icon that draws itself is taken to fill the one that it is asked for.
QPixmap inSquare(const QPixmap &picture, int size, double ratio)
{
    QPixmap square(QSize(size, size) * ratio);
    if (picture.size() == square.size() && picture.devicePixelRatio() == ratio) {
        return picture;
    }
    square.setDevicePixelRatio(ratio);
    square.fill(Qt::transparent);
    QPainter painter(&square);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    const QSizeF room = QSizeF(size, size) - picture.deviceIndependentSize();
    painter.drawPixmap(QPointF((QPointF(room.width(), room.height()) * ratio / 2).toPoint()) / ratio, picture);
    return square;
}

/// By turning them off and on, since a preview that now fails would otherwise stay.
void renewPreviews(KFilePreviewGenerator &generator)
{
    if (generator.isPreviewShown()) {
        generator.setPreviewShown(false);
        generator.setPreviewShown(true);
    }
}

/**
 * KIO looks at a link's target to see whether it is locked, and that target may be on a mount that has died. So call this only right
 * after the model has made the item's icon, for which it looked itself. A preview may be old, but shows that the target could be read.
 */
QStringList emblemsOf(const KFileItem &item, bool hasPreview)
{
    return hasPreview && item.isLink() ? QStringList{u"emblem-symbolic-link"_s} : item.overlays();
}

QIcon ownIcon(const QIcon &content)
{
    const auto source = [content](const QSize &size, QIcon::Mode mode, QIcon::State state, qreal scale) {
        const int side = std::min(size.width(), size.height());
        return content.pixmap({side, side}, scale, mode, state);
    };
    return QIcon(new PixmapIconEngine(source, ownIconName));
}

}

ModelDecorator::ModelDecorator(KDirModel *model, QObject *parent)
    : QObject(parent)
    , m_model(model)
    , m_watch(hostPictures())
    , m_forecast([this] { return m_previewers.value_or(QStringList()); })
{
    connect(&m_watch, &PictureWatch::changed, this, &ModelDecorator::changed);
    connect(QGuiApplication::clipboard(), &QClipboard::dataChanged, this, &ModelDecorator::readClipboard);
    readClipboard();
    recheckPlacesWith(model->dirLister());
    hostRenames();
}

/// A dialog's model outlives each of its views.
ModelDecorator::~ModelDecorator()
{
    restore(std::move(m_decorations));
}

const Choices &ModelDecorator::choices() const
{
    return m_watch.choices();
}

void ModelDecorator::readClipboard()
{
    const QMimeData *content = QGuiApplication::clipboard()->mimeData();
    const QList<QUrl> urls = content && KIO::isClipboardDataCut(content) ? KUrlMimeData::urlsFromMimeData(content) : QList<QUrl>();
    m_cut = {urls.begin(), urls.end()};
}

void ModelDecorator::choosePreviewers(KFilePreviewGenerator *generator, const std::optional<QStringList> &previewers, bool isWanted)
{
    if (!generator || !m_model) {
        return;
    }
    const QStringList present = generator->enabledPlugins();
    if (present != m_previewers) {
        m_hostsPreviewers = present;
    }
    // Until the choices have been read, they are taken to be the usual ones, so that no preview is begun twice.
    const bool areKnown = choices().revision > 0;
    const bool isOn = !areKnown || (isWanted && choices().settings.icons);
    QStringList wanted = isOn ? previewers.value_or(m_hostsPreviewers) : m_hostsPreviewers;
    if (isOn && (!areKnown || choices().settings.fullIcons)) {
        wanted.removeIf(isSceneryPreviewer);
    }
    m_previewers = wanted;

    const bool areStale = std::exchange(m_previewersRevision, choices().revision) != choices().revision;
    if (wanted != present || (areStale && std::ranges::any_of(wanted, isSceneryPreviewer))) {
        generator->setEnabledPlugins(wanted);
        if (m_model->rowCount() > 0) {
            QTimer::singleShot(0, generator, [generator] { renewPreviews(*generator); }); // Not while the view paints.
        }
    }
}

QModelIndexList ModelDecorator::decorate(const QModelIndexList &inSight, const View &view)
{
    if (!m_model || view.iconSize <= 0) {
        return {};
    }
    QHash<QUrl, Decoration> earlier = std::exchange(m_decorations, {});
    QList<std::pair<QModelIndex, QUrl>> due;
    QList<PictureHandle> requested;
    for (const QModelIndex &index : inSight) {
        const QUrl url = m_model->itemForIndex(index).url();
        Decoration &decoration = m_decorations[url] = earlier.take(url);
        const bool isNew = !m_cut.contains(url) && update(index, view, decoration);
        if (isNew && decoration.picture) {
            requested.append(decoration.picture);
        }
        if (isNew || (decoration.picture && decoration.picture->version != decoration.appliedVersion && !m_cut.contains(url))) {
            due.append({index, url});
        }
    }
    hostPictures().waitFor(requested, QDeadlineTimer(requested.isEmpty() ? 0 : framePatienceMs, Qt::PreciseTimer));

    QModelIndexList changed;
    for (const auto &[index, url] : std::as_const(due)) {
        Decoration &decoration = m_decorations[url];
        if (decoration.picture) {
            decoration.picture = m_watch.request(decoration.request); // It may have failed, or have come for earlier choices.
            decoration.appliedVersion = decoration.picture->version;
        }
        if (show(index, iconFor(index, decoration), decoration)) {
            changed.append(index);
        }
    }
    return changed + restore(std::move(earlier));
}

/// Gives the items back what KIO had put there, and returns those that this changes.
QModelIndexList ModelDecorator::restore(QHash<QUrl, Decoration> decorations)
{
    QModelIndexList changed;
    for (auto &&[url, decoration] : decorations.asKeyValueRange()) {
        const QModelIndex index = decoration.shown.isNull() || !m_model ? QModelIndex() : m_model->indexForUrl(url);
        if (index.isValid() && index.data(Qt::DecorationRole).value<QIcon>().cacheKey() == decoration.shown.cacheKey()) {
            show(index, {}, decoration);
            changed.append(index);
        }
    }
    return changed;
}

/// Decides anew if KIO or the user has changed something since the last time, and says whether it did.
bool ModelDecorator::update(const QModelIndex &index, const View &view, Decoration &decoration)
{
    const KFileItem item = m_model->itemForIndex(index);
    const auto inModel = [&] { return index.data(Qt::DecorationRole).value<QIcon>(); };
    const QIcon present = inModel();
    bool isNew = false;
    if (present.name() == ownIconName) {
        isNew = std::exchange(decoration.shown, present).cacheKey() != present.cacheKey();
    } else {
        // The model keeps a preview, whereas it makes the theme's icon anew for each call, and without a name if it has emblems.
        const bool isPreview = present.name().isEmpty() && present.cacheKey() == inModel().cacheKey();
        const QIcon preview = isPreview ? present : QIcon();
        const bool isAnother = preview.cacheKey() != decoration.preview.cacheKey();
        isNew = !decoration.shown.isNull() || isAnother;
        decoration.shown = {};
        decoration.preview = preview;
        if (!isPreview || isAnother) {
            decoration.emblems = present.name().isEmpty() ? emblemsOf(item, isPreview) : QStringList();
        }
    }

    const std::tuple now(item.isMimeTypeKnown() ? item.mimetype() : QString(), view.iconSize, view.ratio, hostPictures().epoch());
    if (std::exchange(decoration.madeFor, now) == now && !isNew) {
        return false;
    }
    ShownItem &shown = decoration.item;
    shown = {ItemFacts::of(item), {}, decoration.preview.pixmap({view.iconSize, view.iconSize}, view.ratio), view.iconSize, view.ratio};
    if (view.isWanted) {
        const bool isOurs = m_forecast.previewOfType(shown.facts.type) == HostPreview::Scenery;
        const HostPreview preview = shown.preview.isNull() ? HostPreview::None : isOurs ? HostPreview::Scenery : HostPreview::Content;
        shown.decision = decide(shown.facts, {preview, view.iconSize}, choices().settings, choices().pins);
    }
    decoration.request = requestFor(shown, choices().settings);
    decoration.picture = decoration.request.draw ? m_watch.request(decoration.request) : nullptr;
    return true;
}

/// Null for KIO's own.
QIcon ModelDecorator::iconFor(const QModelIndex &index, const Decoration &decoration) const
{
    const ShownItem &shown = decoration.item;
    QPixmap picture = shown.preview;
    if (decoration.picture && hostPictures().hasAnswer(*decoration.picture)) {
        if (decoration.picture->pixmap.isNull()) {
            return {};
        }
        picture = shown.decision.replacesPicture() ? decoration.picture->pixmap : picture;
    } else if (decoration.picture) {
        const bool staysBlank = shown.decision.shows == Decision::Shows::Icon && decoration.picture->state == Picture::State::Coming;
        return !decoration.shown.isNull() ? decoration.shown : staysBlank ? ownIcon(inSquare({}, shown.size, shown.ratio)) : QIcon();
    } else if (!shown.decision.badge) {
        return {};
    }

    const KFileItem item = m_model->itemForIndex(index);
    // KIO has painted the emblems into its preview. Empty names keep their corners free.
    const bool hasEmblems = shown.decision.shows == Decision::Shows::Preview || shown.decision.shows == Decision::Shows::PageOnPaper;
    QStringList emblems = hasEmblems ? QStringList(decoration.emblems.size()) : decoration.emblems;
    if (shown.decision.badge) {
        emblems.append(iconNameFor(shown.facts.name, {}, choices()));
    }
    const QIcon base = picture.isNull() ? QIcon::fromTheme(item.iconName()) : QIcon(inSquare(picture, shown.size, shown.ratio));
    return ownIcon(KIconUtils::addOverlays(base, emblems).pixmap({shown.size, shown.size}, shown.ratio));
}

/// Says whether that changes anything.
bool ModelDecorator::show(const QModelIndex &index, const QIcon &icon, Decoration &decoration)
{
    if (std::exchange(decoration.shown, icon).cacheKey() == icon.cacheKey()) {
        return false;
    }
    const QSignalBlocker quiet(m_model);
    return m_model->setData(index, icon.isNull() ? decoration.preview : icon, Qt::DecorationRole);
}

}
