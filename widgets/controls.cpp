// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "widgets/controls.h"

#include "profile/activation/shellhook.h"
#include "textures/backdrop/styles.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QImageReader>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QString spoken(const QString &label)
{
    return KLocalizedString::removeAcceleratorMarker(label).remove(u':').trimmed();
}

QFileDialog *makeDialog(QWidget *parent, const QString &title, const PathHandler &chosen)
{
    auto *dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setSupportedSchemes({u"file"_s});
    QObject::connect(dialog, &QFileDialog::fileSelected, dialog, chosen);
    return dialog;
}

}

Notice::Notice()
{
    setObjectName("notice");
    setWordWrap(true);
    setTextFormat(Qt::PlainText);
    hide();
}

void Notice::tell(const QString &text, MessageType type)
{
    // Errors are worded to follow "scenery: ".
    setText(text.left(1).toUpper() + text.mid(1));
    setMessageType(type);
    show();
}

bool Notice::attempt(const std::function<void()> &work)
{
    try {
        hide();
        work();
        return true;
    } catch (const std::exception &error) {
        tell(QString::fromUtf8(error.what()));
        return false;
    }
}

QPushButton *makeButton(const QString &name, const char *icon, const QString &text)
{
    auto *button = new QPushButton(QIcon::fromTheme(QLatin1StringView(icon)), text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

QCheckBox *addCheckBox(QFormLayout *form, const QString &name, const QString &label, const QString &text)
{
    auto *box = new QCheckBox(text);
    box->setObjectName(name);
    form->addRow(label, box);
    return box;
}

QCheckBox *addHookBox(QFormLayout *form, const QString &label, const QString &text)
{
    QCheckBox *box = addCheckBox(form, u"hook"_s, label, text);
    const QString file = shellStartupFile();
    box->setChecked(hasShellHook());
    box->setEnabled(!file.isEmpty());
    box->setToolTip(file.isEmpty() ? i18nc("@info:tooltip", "There are hooks only for bash, zsh and fish")
                                   : i18nc("@info:tooltip", "This adds one line to “%1”", file));
    return box;
}

QComboBox *addComboBox(QFormLayout *form, const QString &name, const QString &label, const QStringList &choices)
{
    auto *box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(spoken(label));
    box->addItems(choices);
    form->addRow(label, box);
    return box;
}

QLineEdit *addLineEdit(QFormLayout *form, const QString &name, const QString &label, const std::function<void()> &edited)
{
    auto *edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setAccessibleName(label);
    form->addRow(label, edit);
    QObject::connect(edit, &QLineEdit::editingFinished, edit, [edit, edited] {
        if (edit->isModified()) {
            edit->setModified(false);
            edited();
        }
    });
    return edit;
}

QSlider *addSlider(QFormLayout *form, const QString &name, const QString &label, const std::function<QString(int)> &describe)
{
    constexpr int widestValue = 400;
    constexpr int leastCharacters = 18;
    auto *slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(name);
    slider->setAccessibleName(spoken(label));
    slider->setRange(0, 100);
    slider->setMinimumWidth(leastCharacters * slider->fontMetrics().averageCharWidth());
    auto *value = new QLabel(describe(slider->value()));
    value->setMinimumWidth(value->fontMetrics().horizontalAdvance(percentText(widestValue)));
    QObject::connect(slider, &QSlider::valueChanged, value, [value, describe](int now) { value->setText(describe(now)); });

    auto *row = new QHBoxLayout;
    row->addWidget(slider);
    row->addWidget(value);
    auto *title = new QLabel(label);
    form->addRow(title, row);
    title->setBuddy(slider);
    return slider;
}

QString percentText(int value)
{
    return i18nc("@label a percentage", "%1%", value);
}

QString numberText(int value)
{
    return QLocale().toString(value);
}

QStringList styleTitles()
{
    QStringList titles;
    for (const StyleEntry &style : backdropStyles) {
        titles.append(style.title.toString());
    }
    return titles;
}

void askToOpen(QWidget *parent, const QString &title, const QStringList &filters, const PathHandler &chosen)
{
    QFileDialog *dialog = makeDialog(parent, title, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters(filters + QStringList{i18n("All files (*)")});
    dialog->open();
}

void askForPicture(QWidget *parent, const QString &title, const PathHandler &chosen)
{
    QStringList patterns;
    for (const QByteArray &format : QImageReader::supportedImageFormats()) {
        patterns.append("*."_L1 + QLatin1StringView(format));
    }
    QFileDialog *dialog = makeDialog(parent, title, chosen);
    dialog->setDirectory(QStandardPaths::writableLocation(QStandardPaths::PicturesLocation));
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({i18n("Pictures (%1)", patterns.join(u' ')), i18n("All files (*)")});
    dialog->open();
}

void askToSave(QWidget *parent, const QString &title, const QStringList &filters, const QString &suggestion, const PathHandler &chosen)
{
    QFileDialog *dialog = makeDialog(parent, title, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->selectFile(suggestion);
    dialog->open();
}

void askForFolder(QWidget *parent, const QString &title, const PathHandler &chosen)
{
    QFileDialog *dialog = makeDialog(parent, title, chosen);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    dialog->open();
}

}
