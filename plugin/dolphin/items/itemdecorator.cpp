// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/items/itemdecorator.h"

#include "hosting/picturerequests.h"
#include "plugin/dolphin/internals/itemwidget.h"
#include "plugin/dolphin/internals/pane.h"
#include "profile/activation/previewers.h"
#include "support/guard.h"
#include "thumbnailer/icons/iconnames.h"

#include <KCoreDirLister>
#include <KFileItem>
#include <QGraphicsWidget>
#include <QPaintEvent>
#include <QWidget>

namespace Scenery
{
namespace
{

constexpr int openingPatienceMs = 150;
constexpr int gatheringMs = 120; // Pictures that trickle in are shown this often, since each time costs a repaint.

}

/// It is the widget's note.
struct ItemDecorator::Decoration {
    struct Basis {
        QUrl url;
        QString name;
        /// It changes when the type becomes known.
        QString themeIconName;
        int size = 0;
        double ratio = 1;
        int epoch = 0;

        bool operator==(const Basis &) const = default;
    };

    Basis madeFor;
    int checkedAt = -1;
    /// What Dolphin has put into the widget, and what the widget holds now.
    QPixmap preview;
    QStringList overlays;
    QPixmap shown;
    QStringList shownOverlays;
    QPixmap lastOwn;
    bool showsOurs = false;
    bool isInWidget = false;
    bool mayHavePreview = false;

    Decision decision;
    QString badge;
    PictureRequest request;
    PictureHandle picture;
    int appliedVersion = -1;
};

ItemDecorator::ItemDecorator(Pane *pane, PictureCache &pictures)
    : QObject(pane)
    , m_pane(pane)
    , m_pictures(pictures)
    , m_prefetcher(pane, pictures)
{
    m_gathering.setSingleShot(true);
    m_gathering.callOnTimeout(this, [this] { decorate(Occasion::Answers); });
    m_holding.setSingleShot(true);
    m_holding.callOnTimeout(this, [this] {
        decorate(Occasion::Answers);
        holdBack({});
    });
    connect(&pictures, &PictureCache::choicesChanged, this, [this] { choosePreviewers(true); });
    connect(&pictures, &PictureCache::changed, this, &ItemDecorator::onPicturesChanged);
    connect(pane->lister(), &KCoreDirLister::clear, this, [this] { m_opening = true; });
    connect(pane, &Pane::itemsChanged, this, [this] { ++m_changes; });
    // A widget that changes during a frame is painted twice.
    connect(pane, &Pane::scrolled, this, [this] { decorate(Occasion::Frame); });
    pane->viewport()->installEventFilter(this);
    choosePreviewers(false);
}

bool ItemDecorator::replacesPreviewers() const
{
    return m_pictures.choices().settings.icons && m_pictures.choices().settings.fullIcons;
}

bool ItemDecorator::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Paint) {
        choosePreviewers(false); // Dolphin sets them anew whenever it reads its settings.
        decorate(Occasion::Frame, static_cast<QPaintEvent *>(event)->rect());
    }
    return false;
}

/// Dolphin makes its previews anew whenever the list changes, which is also how those of earlier choices go.
void ItemDecorator::choosePreviewers(bool choicesChanged)
{
    if (!m_pane->isReady() || !(choicesChanged || replacesPreviewers())) {
        return;
    }
    if (QStringList others = m_pane->previewers(); others.removeIf(isSceneryPreviewer) > 0) {
        m_pane->setPreviewers(others);
    }
    if (!replacesPreviewers()) {
        m_pane->setPreviewers(PreviewForecast::enabledPreviewers());
    }
}

bool ItemDecorator::lacksPreview(const QUrl &url) const
{
    return m_pane->isReady() && m_pane->view()->isVisible() && std::ranges::any_of(m_pane->itemWidgets(), [&](QGraphicsWidget *widget) {
               const auto decoration = ItemWidget(widget).note().value<std::shared_ptr<Decoration>>();
               return decoration && decoration->madeFor.url == url && !decoration->mayHavePreview;
           });
}

void ItemDecorator::onPicturesChanged()
{
    const auto isComing = [](const PictureHandle &picture) { return picture->state == Picture::State::Coming; };
    if (std::exchange(m_epoch, m_pictures.epoch()) != m_pictures.epoch()
        || (!m_awaited.isEmpty() && std::ranges::none_of(m_awaited, isComing))) {
        decorate(Occasion::Answers);
    } else if (!m_awaited.isEmpty() && !m_gathering.isActive()) {
        m_gathering.start(gatheringMs);
    }
}

void ItemDecorator::decorate(Occasion occasion, const QRect &area)
{
    m_hasDecorated = m_hasDecorated || m_pictures.choices().settings.icons;
    if (!m_hasDecorated || !m_pane->isReady() || !m_pane->view()->isVisible()) {
        return;
    }
    logFailure([&] {
        const double ratio = m_pane->viewport()->devicePixelRatio();
        if (const double before = std::exchange(m_ratio, ratio); before != ratio && before != 0) {
            m_pane->rescalePreviews();
        }
        const QList<QGraphicsWidget *> widgets = m_pane->itemWidgets(area);
        QList<std::pair<ItemWidget, std::shared_ptr<Decoration>>> due;
        QList<PictureHandle> requested;
        const QDeadlineTimer patience(occasion == Occasion::Frame ? framePatienceMs : 0, Qt::PreciseTimer);
        if (area.isNull()) {
            m_awaited.clear();
        }
        for (QGraphicsWidget *each : widgets) {
            const ItemWidget widget(each);
            auto decoration = widget.note().value<std::shared_ptr<Decoration>>();
            const bool isChecked = decoration && std::exchange(decoration->checkedAt, m_changes) == m_changes
                && std::tie(decoration->madeFor.size, decoration->madeFor.ratio, decoration->madeFor.epoch)
                    == std::tuple(widget.iconSize(), ratio, m_pictures.epoch());
            const bool isNew = !isChecked && update(widget, decoration);
            const PictureHandle picture = decoration ? decoration->picture : nullptr;
            const bool hasNews = picture && picture->version != decoration->appliedVersion;
            if (isNew || (hasNews && occasion == Occasion::Answers)) {
                due.append({widget, decoration});
            }
            if (isNew && picture) {
                requested.append(picture);
            }
            if (picture && (isNew || (area.isNull() && (hasNews || picture->state != Picture::State::Done)))) {
                m_awaited.append(picture);
            }
        }
        m_pictures.waitFor(requested, requested.isEmpty() ? QDeadlineTimer(0) : patience);
        for (const auto &[widget, decoration] : std::as_const(due)) {
            apply(widget, decoration);
        }
        if (!due.isEmpty()) {
            m_prefetcher.schedule();
        }
        if (!widgets.isEmpty() && m_opening) {
            const auto isMissing = [this](const PictureHandle &picture) {
                return picture->state == Picture::State::Coming && !m_pictures.hasAnswer(*picture);
            };
            holdBack(std::ranges::any_of(m_awaited, isMissing) ? widgets : QList<QGraphicsWidget *>());
        }
    });
}

/// Decides anew if Dolphin or the user has changed something since the last time, and says whether it did.
bool ItemDecorator::update(const ItemWidget &widget, std::shared_ptr<Decoration> &decoration)
{
    const auto [url, name, themeIconName, picture, overlays] = widget.roles();
    const Decoration::Basis now{url, name, themeIconName, widget.iconSize(), m_pane->viewport()->devicePixelRatio(), m_pictures.epoch()};
    const bool newPicture = !decoration || picture.cacheKey() != decoration->shown.cacheKey();
    const bool newOverlays = !decoration || overlays != decoration->shownOverlays;
    if (!newPicture && !newOverlays && now == decoration->madeFor) {
        return false;
    }
    // A widget whose item has gone is fading out.
    const KFileItem item = now.url.isEmpty() || now.size <= 0 ? KFileItem() : m_pane->itemAt(widget.index());
    if (item.isNull() || (item.url() != now.url && item.text() != now.name)) {
        return false;
    }
    Decoration &state = *(decoration ? decoration : decoration = std::make_shared<Decoration>());
    state.madeFor = now;
    state.checkedAt = m_changes;
    if (newPicture) {
        state.preview = state.shown = picture;
        state.showsOurs = false;
    }
    if (newOverlays) {
        state.overlays = state.shownOverlays = overlays;
    }

    const Settings &settings = m_pictures.choices().settings;
    const ItemFacts facts = ItemFacts::of(item);
    HostPreview preview = HostPreview::None;
    if (!state.preview.isNull()) {
        preview = m_forecast.previewOfType(facts.type) == HostPreview::Scenery ? HostPreview::Scenery : HostPreview::Content;
    } else if (!replacesPreviewers() && m_pane->showsPreviews() && m_forecast.previewOf(item, facts) == HostPreview::Scenery) {
        preview = HostPreview::Scenery; // It is on its way, so a badge would only blink.
    }
    state.decision = decide(facts, {preview, now.size}, settings, m_pictures.choices().pins);
    state.badge = state.decision.badge ? iconNameFor(facts.name, {}, m_pictures.choices()) : QString();
    state.request = requestFor({facts, state.decision, state.preview, now.size, now.ratio}, settings);
    state.mayHavePreview =
        !state.preview.isNull() || (!m_pane->showsPreviews() && m_forecast.previewOfType(facts.type) == HostPreview::Content);
    state.picture = state.request.draw ? m_pictures.request(state.request) : nullptr;
    return true;
}

void ItemDecorator::apply(const ItemWidget &widget, const std::shared_ptr<Decoration> &decoration)
{
    Decoration &state = *decoration;
    const bool isIcon = state.decision.shows == Decision::Shows::Icon;
    QPixmap picture = state.preview;
    bool isLeftAlone = false;
    if (state.picture) {
        state.picture = m_pictures.request(state.request); // It may have failed, or have come for earlier choices.
        state.appliedVersion = state.picture->version;
        isLeftAlone = !m_pictures.choices().settings.excluded.isEmpty() && state.picture->drawing.image.isNull();
    }
    if (!state.decision.replacesPicture()) {
        state.showsOurs = false;
        // Dolphin shrinks or crops a preview for another pixel ratio than the view's, when it adds a badge to it.
        if (!state.badge.isEmpty() && !isLeftAlone) {
            picture.setDevicePixelRatio(state.madeFor.ratio);
        }
    } else if (m_pictures.hasAnswer(*state.picture)) {
        state.showsOurs = !state.picture->pixmap.isNull();
        picture = state.showsOurs ? state.picture->pixmap : state.preview;
        state.lastOwn = state.picture->pixmap;
    } else if (state.showsOurs) {
        picture = state.shown;
    } else if (state.decision.shows == Decision::Shows::Album && !state.lastOwn.isNull()) {
        picture = state.lastOwn; // Or the theme's folder would flash between the folder's icon and its album.
    } else if (isIcon && state.picture->state == Picture::State::Coming) {
        if (const QSize size = QSize(1, 1) * state.madeFor.size * state.madeFor.ratio; m_blank.size() != size) {
            m_blank = QPixmap(size);
            m_blank.setDevicePixelRatio(state.madeFor.ratio);
            m_blank.fill(Qt::transparent);
        }
        picture = m_blank;
    }
    const QStringList overlays = state.badge.isEmpty() || isLeftAlone ? state.overlays : state.overlays + QStringList{state.badge};
    if (!std::exchange(state.isInWidget, true) || picture.cacheKey() != state.shown.cacheKey() || overlays != state.shownOverlays) {
        state.shown = picture;
        state.shownOverlays = overlays;
        widget.change(picture, overlays, QVariant::fromValue(decoration));
    }
}

/// Keeps these widgets from being painted. With none, it lets all go, until the next folder opens.
void ItemDecorator::holdBack(const QList<QGraphicsWidget *> &widgets)
{
    if (widgets.isEmpty()) {
        m_opening = false;
        m_holding.stop();
        for (const QPointer<QGraphicsWidget> &widget : std::exchange(m_held, {})) {
            if (widget) {
                widget->setFlag(QGraphicsItem::ItemHasNoContents, false);
                m_pane->viewport()->update(); // The scene ignores the update of an item that it has never painted.
            }
        }
    } else if (!m_holding.isActive()) {
        m_holding.start(openingPatienceMs);
    }
    for (QGraphicsWidget *widget : widgets) {
        if (!widget->flags().testFlag(QGraphicsItem::ItemHasNoContents)) {
            // Dolphin lays out a label when it first paints it, and crashes if a rename begins before that.
            ItemWidget(widget).textRect();
            widget->setFlag(QGraphicsItem::ItemHasNoContents);
            m_held.append(widget);
        }
    }
}

}
