#include "widgets/search/code_sheet.h"

#include "core/export/hand_over_formats.h"
#include "core/situation/search_wording.h"
#include "core/situation/situation.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"

#include <QPainter>

#include <qrencode.h>

namespace safet::ui {
namespace {

/// Black on white in any theme, since that is what cameras read.
class QrCode : public QWidget
{
public:
    void setText(const QString &text)
    {
        constexpr int quietModules = 4;
        const std::unique_ptr<QRcode, decltype(&QRcode_free)> code(
            QRcode_encodeString8bit(text.toUtf8().constData(), 0, QR_ECLEVEL_M), QRcode_free);
        m_modules = {};
        if (code) {
            m_modules =
                QImage(QSize(1, 1) * (code->width + 2 * quietModules), QImage::Format_RGB32);
            m_modules.fill(Qt::white);
            for (int i = 0; i < code->width * code->width; ++i) {
                if ((code->data[i] & 1) != 0)
                    m_modules.setPixelColor(quietModules + i % code->width,
                                            quietModules + i / code->width, Qt::black);
            }
        }
        update();
    }

protected:
    void paintEvent(QPaintEvent *) override
    {
        if (m_modules.isNull())
            return;
        const int pixels = std::min(width(), height()) / m_modules.width();
        QRect box({}, m_modules.size() * pixels);
        box.moveCenter(rect().center());
        QPainter(this).drawImage(box, m_modules);
    }

private:
    QImage m_modules;
};

} // namespace

CodeSheet::CodeSheet(const Situation &situation) : Sheet(tr("To a phone"))
{
    auto *code = new QrCode;
    auto *words = new Label({}, 20, Face::Bold);
    words->setObjectName("codeWords");
    body()->addLayout(row({{code, 1}, {steady(words), 1}}), 1);
    const auto show = [=, &situation] {
        const std::optional<HandOver> handOver = steeredHandOverOf(situation);
        code->setText(handOver ? geoLink(*handOver) : QString());
        words->setText(
            handOver
                ? handOver->name() + u'\n'
                      + destinationPlaceText(handOver->destination, situation.units())
                : tr("There is no position to hand over. That of an unverified message never is."));
    };
    connect(&situation, &Situation::changed, this, show);
    connect(&situation, &Situation::reset, this, show);
    show();
}

} // namespace safet::ui
