// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/items/paneldecorator.h"

#include "hosting/host.h"
#include "hosting/picturerequests.h"
#include "plugin/dolphin/internals/names.h"
#include "support/guard.h"

#include <KIconUtils>
#include <QLabel>
#include <QPainter>
#include <QStyle>

namespace Scenery
{

bool PanelDecorator::isFor(const QWidget *widget)
{
    return widget->inherits(DolphinNames::tooltip) || widget->inherits(DolphinNames::informationPanel);
}

void PanelDecorator::addTo(QWidget *widget, const Question &lacksPreview)
{
    const bool isTooltip = widget->inherits(DolphinNames::tooltip);
    if (widget->findChild<PanelDecorator *>()) {
        return;
    }
    const auto childOfClass = [children = widget->findChildren<QWidget *>()](const char *name) {
        const auto found = std::ranges::find_if(children, [&](const QWidget *child) { return child->inherits(name); });
        return found == children.end() ? nullptr : *found;
    };
    const QWidget *details = childOfClass(DolphinNames::itemDetails);
    QWidget *picture = isTooltip ? widget->findChild<QLabel *>(Qt::FindDirectChildrenOnly) : childOfClass(DolphinNames::panelPicture);
    if (details && picture && details->metaObject()->indexOfSignal("metaDataRequestFinished(KFileItemList)") >= 0) {
        connect(details, SIGNAL(metaDataRequestFinished(KFileItemList)), new PanelDecorator(picture, lacksPreview),
                SLOT(setItems(KFileItemList)));
    }
}

PanelDecorator::PanelDecorator(QWidget *picture, Question lacksPreview)
    : QObject(picture)
    , m_picture(picture)
    , m_lacksPreview(std::move(lacksPreview))
    , m_watch(hostPictures())
{
    connect(&m_watch, &PictureWatch::changed, picture, qOverload<>(&QWidget::update));
    picture->installEventFilter(this);
}

void PanelDecorator::setItems(const KFileItemList &items)
{
    m_item = items.size() == 1 ? items.first() : KFileItem();
    m_emblems = !m_item.isNull() && m_item.isLink() ? QStringList{QStringLiteral("emblem-symbolic-link")} : QStringList();
    ++m_showings;
    m_picture->update();
}

QPixmap PanelDecorator::pictureOfItem()
{
    const Choices &choices = m_watch.choices();
    const auto *label = qobject_cast<QLabel *>(m_picture);
    const QSize room = label ? label->pixmap().deviceIndependentSize().toSize() : m_picture->size();
    const int size = std::min(room.width(), room.height());
    if (m_item.isNull() || size <= 0 || !(m_item.isDir() || m_lacksPreview(m_item.url()))) {
        return {};
    }
    ItemFacts facts = ItemFacts::of(m_item);
    facts.name = facts.name == u"." ? QString() : facts.name; // The view's own folder.
    // The panel has KDE's preview of a folder, if there is any.
    const Decision decision = decide(facts, {facts.isFolder ? HostPreview::Content : HostPreview::None, size}, choices.settings);
    if (!decision.replacesPicture()) {
        return {};
    }
    PictureRequest request = requestFor({facts, decision, {}, size, m_picture->devicePixelRatio()}, choices.settings);
    request.key += facts.isFolder ? QString::number(m_showings) : QString(); // The folder's photos may have changed.
    const PictureHandle picture = m_watch.request(request);
    hostPictures().waitFor({&picture, 1}, QDeadlineTimer(framePatienceMs, Qt::PreciseTimer));
    if (picture->pixmap.isNull() || m_emblems.isEmpty()) {
        return picture->pixmap;
    }
    return KIconUtils::addOverlays(picture->pixmap, m_emblems).pixmap({size, size}, m_picture->devicePixelRatio());
}

bool PanelDecorator::eventFilter(QObject *, QEvent *event)
{
    QPixmap pixmap;
    if (event->type() == QEvent::Paint) {
        logFailure([&] { pixmap = pictureOfItem(); });
    }
    if (!pixmap.isNull()) {
        const auto *label = qobject_cast<QLabel *>(m_picture);
        QPainter painter(m_picture);
        m_picture->style()->drawItemPixmap(&painter, m_picture->rect(), label ? label->alignment() : Qt::AlignCenter, pixmap);
    }
    return !pixmap.isNull();
}

}
