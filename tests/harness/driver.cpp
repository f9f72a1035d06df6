// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/driver.h"

#include "support/error.h"
#include "support/files.h"

#include <KMessageWidget>
#include <QAbstractButton>
#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDirIterator>
#include <QFileDialog>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTabBar>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{
namespace
{

void require(bool condition, const QString &what)
{
    if (!condition) {
        throw Error(what);
    }
}

bool tabTo(QWidget &window, const QWidget &target)
{
    constexpr int mostStops = 100;
    for (int stop = 0; stop < mostStops && !target.hasFocus(); ++stop) {
        QTest::keyClick(window.focusWidget() ? window.focusWidget() : &window, Qt::Key_Tab);
    }
    return target.hasFocus();
}

/// Qt and KDE Frameworks answer for the parts of their own controls.
bool isForeign(const QWidget *widget)
{
    const QWidget *parent = widget->parentWidget();
    const auto *box = qobject_cast<const QDialogButtonBox *>(parent);
    if (box && box->standardButton(qobject_cast<QAbstractButton *>(const_cast<QWidget *>(widget))) != QDialogButtonBox::NoButton) {
        return true;
    }
    for (; parent; parent = parent->parentWidget()) {
        for (const char *type : {"QAbstractSpinBox", "QComboBox", "QTabBar", "QLineEdit", "QAbstractScrollArea", "KMessageWidget"}) {
            if (parent->inherits(type)) {
                return true;
            }
        }
    }
    return widget->inherits("KMessageWidget");
}

QStringList textsOf(const QWidget *widget)
{
    QStringList texts = {widget->accessibleName(), widget->toolTip(), widget->windowTitle()};
    for (const char *property : {"title", "placeholderText", "suffix"}) {
        texts.append(widget->property(property).toString());
    }
    if (widget->inherits("QLabel") || widget->inherits("QAbstractButton")) {
        texts.append(widget->property("text").toString());
    }
    const auto *box = qobject_cast<const QComboBox *>(widget);
    for (int index = 0; box && index < box->count(); ++index) {
        texts.append(box->itemText(index));
    }
    const auto *tabs = qobject_cast<const QTabBar *>(widget);
    for (int index = 0; tabs && index < tabs->count(); ++index) {
        texts.append(tabs->tabText(index));
    }
    for (const QAction *action : widget->actions()) {
        texts.append(action->text());
    }
    return texts;
}

QString plain(QString text)
{
    return text.remove(u'&').remove(u':');
}

/// A pattern for each string in an i18n call.
QList<QRegularExpression> messagesIn(const QStringList &folders)
{
    const QRegularExpression call(uR"(i18nc?p?\(((?:\s*"[^"]*",?)+))"_s);
    const QRegularExpression literal(uR"re("([^"]*[a-zA-Z][^"]*)")re"_s);
    QList<QRegularExpression> patterns;
    for (const QString &folder : folders) {
        for (QDirIterator files(sourcePath(folder), {u"*.cpp"_s, u"*.h"_s}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QString source = QString::fromUtf8(readFile(files.next(), 1 << 20)).remove(QRegularExpression(uR"("\s+")"_s));
            for (const QRegularExpressionMatch &arguments : call.globalMatch(source)) {
                for (const QRegularExpressionMatch &message : literal.globalMatch(arguments.captured(1))) {
                    QString pattern = QRegularExpression::escape(plain(message.captured(1)));
                    patterns.emplace_back(QRegularExpression::anchoredPattern(pattern.replace(QRegularExpression(uR"(\\%\d)"_s), u".*"_s)));
                }
            }
        }
    }
    return patterns;
}

}

void showAndActivate(QWidget &window)
{
    window.show();
    window.activateWindow();
    require(eventually([&] { return window.isActiveWindow(); }), u"the window does not become active"_s);
}

QWidget &widget(QWidget &window, const char *name)
{
    const QList<QWidget *> all = window.findChildren<QWidget *>(QLatin1StringView(name));
    require(!all.isEmpty(), "there is no "_L1 + QLatin1StringView(name));
    const auto visible = std::ranges::find_if(all, &QWidget::isVisible);
    return visible == all.end() ? *all.first() : **visible;
}

void press(QWidget &window, const char *name, const QList<Qt::Key> &keys)
{
    QWidget &target = widget(window, name);
    require(tabTo(window, target), "Tab does not reach "_L1 + QLatin1StringView(name));
    for (const Qt::Key key : keys) {
        QTest::keyClick(window.focusWidget(), key);
    }
}

void type(QWidget &window, const char *name, const QString &text)
{
    press(window, name, {});
    QTest::keyClick(window.focusWidget(), Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(window.focusWidget(), Qt::Key_Backspace);
    QTest::keyClicks(window.focusWidget(), text);
}

void answerFileDialog(QWidget &window, const QString &path)
{
    require(eventually([&] { return window.findChild<QFileDialog *>() != nullptr; }), u"no file dialog opens"_s);
    auto *dialog = window.findChild<QFileDialog *>();
    showAndActivate(*dialog);
    auto &name = find<QLineEdit>(*dialog, "fileNameEdit");
    name.setFocus();
    name.setText(path);
    QTest::keyClick(&name, Qt::Key_Return);
    require(eventually([&] {
                QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
                return !window.findChild<QFileDialog *>();
            }),
            "the file dialog refuses "_L1 + path);
    // The window may open its next dialog at any moment, which then keeps it from becoming active.
    window.activateWindow();
    require(eventually([&] { return window.isActiveWindow() || QApplication::activeModalWidget(); }),
            u"the window does not become active"_s);
}

QImage pictureOf(QWidget &window, const char *name)
{
    const auto &canvas = find<Canvas>(window, name);
    require(eventually([&] { return canvas.isCurrent(); }), "no picture comes in "_L1 + QLatin1StringView(name));
    return canvas.picture();
}

QString noticeOf(QWidget &window)
{
    const auto &notice = find<KMessageWidget>(window, "notice");
    return notice.isVisible() ? notice.text() : QString();
}

QStringList inaccessibleControls(QWidget &window)
{
    QStringList faults;
    for (QWidget *control : window.findChildren<QWidget *>()) {
        if (!control->isVisible() || !control->isEnabled() || control->focusPolicy() == Qt::NoFocus || isForeign(control)) {
            continue;
        }
        const QString which = QLatin1StringView(control->metaObject()->className()) + u' ' + control->objectName();
        if (QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name).isEmpty()) {
            faults.append(which + " has no name"_L1);
        }
        if (!tabTo(window, *control)) {
            faults.append(which + " is out of reach"_L1);
        }
    }
    return faults;
}

QStringList untranslatableTexts(QWidget &window, const QStringList &folders)
{
    QStringList texts = textsOf(&window);
    for (const QWidget *child : window.findChildren<QWidget *>()) {
        texts += isForeign(child) ? QStringList() : textsOf(child);
    }
    // The titles of the backdrop styles are in their table.
    const QList<QRegularExpression> messages = messagesIn(folders + QStringList{u"textures/backdrop"_s});
    texts.removeIf([&](const QString &text) {
        return std::ranges::none_of(text, [](QChar each) { return each.isLetter(); })
            || std::ranges::any_of(messages, [&](const QRegularExpression &message) { return message.match(plain(text)).hasMatch(); });
    });
    return texts;
}

}
