// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/messages.h"

#include "support/programs.h"

#include <KLocalizedString>
#include <KMessageWidget>
#include <QAction>
#include <QBoxLayout>
#include <QPointer>

using namespace Qt::StringLiterals;

namespace Scenery
{

KMessageWidget *showMessage(QWidget *view, const char *name, const QString &text)
{
    auto *layout = view ? qobject_cast<QBoxLayout *>(view->layout()) : nullptr;
    if (!layout) {
        return nullptr;
    }
    for (KMessageWidget *earlier : view->window()->findChildren<KMessageWidget *>(QLatin1StringView(name))) {
        earlier->hide();
        earlier->deleteLater();
    }
    auto *message = new KMessageWidget;
    message->setObjectName(name);
    message->setMessageType(KMessageWidget::Information);
    message->setPosition(KMessageWidget::Header);
    message->setTextFormat(Qt::PlainText);
    message->setText(text);
    message->setWordWrap(message->fontMetrics().horizontalAdvance(text) > view->width() * 2 / 3);
    QObject::connect(message, &KMessageWidget::hideAnimationFinished, message, &QObject::deleteLater);
    layout->insertWidget(0, message);
    message->show();
    return message;
}

KMessageWidget *showChange(QWidget *view, const QString &title, qint64 id)
{
    const QPointer message = showMessage(view, "sceneryChange", title);
    if (!message) {
        return nullptr;
    }
    const auto tellOutcome = [message](const QString &problem) {
        if (message && problem.isEmpty()) {
            message->animatedHide();
        } else if (message) {
            message->setMessageType(KMessageWidget::Error);
            message->setText(problem);
        }
    };
    auto *undo = new QAction(QIcon::fromTheme(u"edit-undo"_s), i18nc("@action:button", "Undo"), message);
    undo->setObjectName("sceneryUndo");
    QObject::connect(undo, &QAction::triggered, message, [=] {
        undo->setEnabled(false);
        runScenery({u"undo"_s, u"--change"_s, QString::number(id)}, tellOutcome);
    });
    message->addAction(undo);
    return message;
}

}
